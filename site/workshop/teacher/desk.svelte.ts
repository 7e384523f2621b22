/** The room as the teacher sees it. It outlives each page of the site, and finds its way back by itself. */
import { RoomClient } from '../../../runtime/workshop/client.ts';
import {
  THE_ROOM,
  type Code,
  type Learner,
  type Message,
  type Methods,
  type Status,
} from '../../../runtime/workshop/protocol.ts';
import { standing, type Standing } from '../../../runtime/workshop/standing.ts';
import { siteRoot } from '../../shell/address.svelte.ts';
import { announce } from '../../ui/announce.ts';
import { readPreference, writePreference } from '../../ui/preferences.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { course } from '../course.svelte.ts';
import { teacherKey } from '../secrets.ts';
import { causeOf } from '../words.ts';

export const STUCK_MINUTES = [2, 5, 10, 15];
const STUCK = 'room-stuck-minutes';
/** A busy room changes hundreds of times a second. It is drawn this often. */
const DRAW_MS = 80;
const CLOCK_MS = 5000;

class Desk {
  state = $state<'entering' | 'in' | 'lost' | 'refused'>('entering');
  learners = $state.raw<ReadonlyMap<string, Learner>>(new Map());
  messages = $state.raw<ReadonlyMap<string, Message>>(new Map());
  /** Of the learners being watched. */
  code = $state.raw<ReadonlyMap<string, Code>>(new Map());
  status = $state.raw<Status>();
  closed = $state(false);
  /** True once the room has been seen. */
  ready = $state(false);
  /** By the server's clock. It stands still while the room is out of reach. */
  now = $state(Date.now());

  #stuckMinutes = $state(STUCK_MINUTES.find((each) => String(each) === readPreference(STUCK)) ?? 5);
  #client: RoomClient | null = null;
  #key: string | null = null;
  #clockOffset = 0;
  #arrived: ReadonlyMap<string, Learner> | null = null;

  constructor() {
    setInterval(() => this.state === 'in' && (this.now = Date.now() + this.#clockOffset), CLOCK_MS);
  }

  get stuckMinutes(): number {
    return this.#stuckMinutes;
  }

  set stuckMinutes(minutes: number) {
    this.#stuckMinutes = minutes;
    writePreference(STUCK, String(minutes));
  }

  readonly standingOf = (learner: Learner): Standing =>
    standing(learner, this.now, this.#stuckMinutes * 60_000);

  /** Signs in with a key from an address, or else with the stored one. A key is stored once it has worked. */
  open(key = this.#key ?? teacherKey.read()): void {
    if (key === null) return void (this.state = 'refused');
    if (key === this.#key) return;
    this.#key = key;
    this.#client?.close();
    this.state = 'entering';
    const client = (this.#client = new RoomClient(siteRoot.href, {
      signIn: ['teacher.enter', key],
      onlost: () => (this.state = 'lost'),
      onwelcome: ({ now }) => {
        [this.state, this.now, this.#clockOffset] = ['in', now, now - Date.now()];
        teacherKey.write(key);
        void course.load();
      },
      onrefused: () => {
        client.close();
        this.state = 'refused';
        if (teacherKey.read() === key) teacherKey.write(null);
      },
    }));
    client.mirror('learners', (learners) => {
      if (!this.#arrived) setTimeout(() => this.#draw(), DRAW_MS);
      this.#arrived = learners;
    });
    client.mirror('messages', (messages) => (this.messages = messages));
    client.mirror('code', (code) => (this.code = code));
    client.mirror('status', (status) => (this.status = status.get(THE_ROOM)));
    client.mirror('settings', (settings) => (this.closed = settings.get(THE_ROOM)?.closed ?? false));
    client.subscribe('teacher.room', [], () => {
      this.#draw();
      this.ready = true;
    });
  }

  /** Takes the key out of this browser. */
  signOut(): void {
    this.#client?.close();
    teacherKey.write(null);
    [this.#client, this.#key, this.state, this.ready] = [null, null, 'refused', false];
  }

  /** Keeps a learner's `code` up to date. Returns a function that stops it. */
  watchCode(id: string): () => void {
    return this.#client?.subscribe('teacher.code', [id]) ?? (() => {});
  }

  /** Rejects at once if the room is out of reach, so that nothing stale is sent later. */
  async call<Name extends keyof Methods>(name: Name, ...params: Parameters<Methods[Name]>): Promise<void> {
    if (this.state !== 'in') throw new Error('The room is out of reach. Try again when it is back.');
    await this.#client?.call(name, ...params);
  }

  /** As `call`, for a button: it shows a failure, and says whether it worked. */
  async act<Name extends keyof Methods>(name: Name, ...params: Parameters<Methods[Name]>): Promise<boolean> {
    try {
      await this.call(name, ...params);
      return true;
    } catch (error) {
      toast(causeOf(error), { tone: 'warn' });
      return false;
    }
  }

  async invite(step: string): Promise<void> {
    if (await this.act('teacher.send', { kind: 'invitation', step }, null)) {
      toast(`Everyone is invited to ${course.label(step)}.`, { tone: 'ok' });
    }
  }

  #draw(): void {
    const learners = this.#arrived;
    if (!learners) return;
    for (const [id, { name, hand }] of learners) {
      if (hand && this.learners.get(id)?.hand === null) announce(`${name} has raised a hand.`);
    }
    [this.learners, this.#arrived] = [learners, null];
  }
}

export const desk = new Desk();
