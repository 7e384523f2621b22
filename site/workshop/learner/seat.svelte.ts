/** This browser's place in the room. It outlives each page of the site, and finds its way back by itself. */
import { RoomClient } from '../../../runtime/workshop/client.ts';
import type { Learner, Message } from '../../../runtime/workshop/protocol.ts';
import { config } from '../../config.ts';
import { siteRoot } from '../../shell/address.svelte.ts';
import { readPreference, writePreference } from '../../ui/preferences.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { course } from '../course.svelte.ts';
import { learnerToken } from '../secrets.ts';
import { causeOf, UNREACHABLE } from '../words.ts';

const SEEN = 'room-seen';
const readSeen = (): string[] => readPreference(SEEN)?.split(' ') ?? [];

/** `crypto.randomUUID` is missing on plain HTTP. */
const newToken = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

class Seat {
  state = $state<'out' | 'entering' | 'in' | 'lost'>('out');
  me = $state.raw<Learner>();
  /** Newest first. */
  messages = $state.raw<[id: string, message: Message][]>([]);
  /** Rises each time that the room lets this page in. It may have restarted, and need telling again. */
  visits = $state(0);
  client: RoomClient | null = null;

  #token: string | null = null;
  /** Kept between tries, in case the room took a join whose answer was lost. */
  #offered: string | null = null;
  #seen = $state.raw(readSeen());
  /** What the learner has asked for, until the room has heard. */
  #wantedHand = $state<boolean | null>(null);

  constructor() {
    this.#follow();
    addEventListener('storage', () => {
      this.#seen = readSeen();
      this.#follow();
    });
  }

  get handUp(): boolean {
    return this.#wantedHand ?? Boolean(this.me?.hand);
  }

  /** Those sent since joining that the learner has not put away, in any tab. */
  get news(): [id: string, message: Message][] {
    const joinedAt = this.me?.joinedAt ?? Infinity;
    return this.messages.filter(([id, { sentAt }]) => sentAt >= joinedAt && !this.#seen.includes(id));
  }

  /** Rejects with the room's refusal. */
  async join(name: string): Promise<void> {
    const token = (this.#offered ??= newToken());
    let door: RoomClient | undefined;
    await new Promise((resolve, reject) => {
      door = new RoomClient(siteRoot.href, { onlost: () => reject(new Error(UNREACHABLE)) });
      door.call('room.join', token, name).then(resolve, reject);
    }).finally(() => door?.close());
    this.#offered = null;
    learnerToken.write(token);
    this.#follow();
  }

  /** If the room is out of reach, the teacher goes on seeing the learner as away. */
  async leave(): Promise<void> {
    const { client, state } = this;
    learnerToken.write(null);
    if (state === 'in') await client?.call('learner.leave').catch(() => {});
    this.#follow();
  }

  /** While the room is away, the hand goes up as soon as it is back. */
  setHand(raised: boolean): void {
    this.#wantedHand = raised;
    if (this.state === 'in') void this.#sendHand(raised);
  }

  markSeen(id: string): void {
    this.#seen = this.messages
      .map(([each]) => each)
      .filter((each) => each === id || this.#seen.includes(each));
    writePreference(SEEN, this.#seen.join(' '));
  }

  async #sendHand(raised: boolean): Promise<void> {
    try {
      await this.client?.call('learner.hand', raised);
    } catch (error) {
      if (causeOf(error) === UNREACHABLE) return;
      toast(causeOf(error), { tone: 'warn' });
    }
    if (this.#wantedHand === raised) this.#wantedHand = null;
  }

  /** Brings the connection into line with the stored token, which another tab may have changed. */
  #follow(): void {
    const token = config.workshop ? learnerToken.read() : null;
    if (token === this.#token) return;
    this.#token = token;
    this.client?.close();
    this.client = token === null ? null : this.#connect(token);
    this.state = token === null ? 'out' : 'entering';
    [this.me, this.messages, this.#wantedHand] = [undefined, [], null];
  }

  #connect(token: string): RoomClient {
    const client = new RoomClient(siteRoot.href, {
      signIn: ['learner.enter', token],
      onlost: () => (this.state = 'lost'),
      onwelcome: () => {
        this.state = 'in';
        this.visits++;
        void course.load();
        if (this.#wantedHand !== null) void this.#sendHand(this.#wantedHand);
      },
      onrefused: () => {
        if (learnerToken.read() !== token) return;
        toast('You are no longer in the workshop’s room. Your work is still here.', { tone: 'warn' });
        learnerToken.write(null);
        this.#follow();
      },
    });
    client.mirror('learners', (own) => ([this.me] = own.values()));
    client.mirror(
      'messages',
      (all) => (this.messages = [...all].sort(([, a], [, b]) => b.sentAt - a.sentAt)),
    );
    client.subscribe('learner.seat', []);
    return client;
  }
}

export const seat = new Seat();
