/**
 * A room and its rules. It takes input that has been checked, from callers whose rights have been.
 * A learner's code is only ever held in memory and passed on as text.
 */
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { refuse } from './input.ts';
import {
  LIMITS,
  THE_ROOM,
  type Code,
  type Content,
  type Learner,
  type Message,
  type Report,
  type Settings,
  type Status,
} from './protocol.ts';
import { Table } from './table.ts';

/** The part of a room that outlives its process. */
export interface StoredRoom {
  key: string;
  settings: Settings;
  learners: [id: string, learner: Learner][];
  messages: [id: string, message: Message][];
}

export function newRoom(): StoredRoom {
  const settings = { closed: false, aliveAt: Date.now() };
  return { key: randomBytes(16).toString('hex'), settings, learners: [], messages: [] };
}

const digest = (secret: string): Buffer => createHash('sha256').update(secret).digest();

/** An id is a digest of the learner's token, so neither the teacher nor the room's file can give it away. */
const idOf = (token: string): string => digest(token).toString('hex').slice(0, 32);

const likeness = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '');

export class Room {
  /** The teacher's. */
  readonly key: string;
  readonly settings: Table<Settings>;
  readonly learners: Table<Learner>;
  readonly messages: Table<Message>;
  /** By learner's id. */
  readonly code = new Table<Code>('code');
  readonly status = new Table<Status>('status', [[THE_ROOM, { addresses: [], fault: null }]]);
  readonly #steps: ReadonlySet<string>;
  /** How many connections each learner has. */
  readonly #present = new Map<string, number>();
  /** How each learner stood on the steps that they left, so that a look back does not hide being stuck. */
  readonly #paused = new Map<string, Map<string | null, { best: number; waited: number }>>();

  /** `steps` are the course's. */
  constructor({ key, settings, learners, messages }: StoredRoom, steps: Iterable<string>) {
    this.key = key;
    this.#steps = new Set(steps);
    this.settings = new Table('settings', [[THE_ROOM, settings]]);
    this.messages = new Table('messages', messages);
    this.learners = new Table<Learner>(
      'learners',
      learners.map(([id, learner]) => [
        id,
        { ...learner, leftAt: learner.leftAt ?? Math.max(settings.aliveAt, learner.since) },
      ]),
    );
  }

  isKey(text: string): boolean {
    return timingSafeEqual(digest(text), digest(this.key));
  }

  /** Joining again with the same token keeps the seat, so a call can safely be repeated. */
  join(token: string, name: string): void {
    const id = idOf(token);
    const { rows } = this.learners;
    if (!rows.has(id)) {
      if (this.settings.rows.get(THE_ROOM)?.closed) {
        refuse('room-closed', 'The teacher has closed the room to newcomers.');
      }
      if (rows.size >= LIMITS.learners) refuse('room-full', `The room is full: it seats ${LIMITS.learners}.`);
    }
    const wanted = likeness(name);
    if ([...rows].some(([other, learner]) => other !== id && likeness(learner.name) === wanted)) {
      refuse('name-taken', 'Somebody in the room has that name. Add an initial, or a number.');
    }
    if (rows.has(id)) return this.learners.change(id, { name });
    const now = Date.now();
    const nowhere = { step: null, met: 0, total: 0, best: 0, hints: 0, error: null, done: [] };
    this.learners.put(id, { name, joinedAt: now, leftAt: now, since: now, hand: null, ...nowhere });
  }

  /** Counts a connection in. Gives the learner's id, for `depart`. */
  arrive(token: string): string {
    const id = idOf(token);
    const { since, leftAt } = this.learner(id);
    this.#present.set(id, (this.#present.get(id) ?? 0) + 1);
    if (leftAt !== null) this.learners.change(id, { leftAt: null, since: since + Date.now() - leftAt });
    return id;
  }

  depart(id: string): void {
    const left = (this.#present.get(id) ?? 0) - 1;
    if (left > 0) return void this.#present.set(id, left);
    this.#present.delete(id);
    this.learners.change(id, { leftAt: Date.now() });
  }

  learner(id: string): Learner {
    return this.learners.rows.get(id) ?? refuse('not-in-room', 'That learner is not in this room.');
  }

  report(id: string, report: Report): void {
    const learner = this.learner(id);
    this.#checkStep(report.step);
    // A browser may hold progress from another course that was once at this address.
    const done = [...new Set(report.done)].filter((step) => this.#steps.has(step));
    const clock = report.step === learner.step ? learner : this.#changeClock(id, learner, report.step);
    const { best, since } = report.met > clock.best ? { best: report.met, since: Date.now() } : clock;
    this.learners.change(id, { ...report, done, best, since });
  }

  keepCode(id: string, code: Code): void {
    this.learner(id);
    this.#checkStep(code.step);
    this.code.put(id, code);
  }

  /** A hand that is already up keeps its place in the queue. */
  setHand(id: string, raised: boolean): void {
    const { hand } = this.learner(id);
    this.learners.change(id, { hand: raised ? (hand ?? Date.now()) : null });
  }

  /** Forgets all about a learner. */
  remove(id: string): void {
    this.learners.remove(id);
    this.code.remove(id);
    this.#paused.delete(id);
    for (const [messageId, { to }] of this.messages.rows) if (to === id) this.messages.remove(messageId);
  }

  /** An invitation takes the place of earlier ones to the same people. */
  send(content: Content, to: string | null): void {
    if (to !== null) this.learner(to);
    if (content.kind === 'invitation') {
      this.#checkStep(content.step);
      for (const [id, old] of this.messages.rows) {
        if (old.kind === 'invitation' && (to === null || old.to === to)) this.messages.remove(id);
      }
    }
    this.messages.put(randomBytes(8).toString('hex'), { ...content, to, sentAt: Date.now() });
    let [count, length] = [0, 0];
    for (const [id, message] of [...this.messages.rows].reverse()) {
      length += 'text' in message ? message.text.length : 0;
      if (++count > LIMITS.messages || length > LIMITS.allMessages) this.messages.remove(id);
    }
  }

  /** Call it every few seconds. After a crash, learners count as having left at the last call. */
  tick(): void {
    if (this.#present.size > 0) this.settings.change(THE_ROOM, { aliveAt: Date.now() });
  }

  #checkStep(step: string): void {
    if (!this.#steps.has(step)) refuse('bad-input', 'The course has no such step.');
  }

  #changeClock(id: string, from: Learner, to: string): Pick<Learner, 'best' | 'since'> {
    const now = Date.now();
    const paused = this.#paused.get(id) ?? new Map<string | null, { best: number; waited: number }>();
    this.#paused.set(id, paused.set(from.step, { best: from.best, waited: now - from.since }));
    const { best = 0, waited = 0 } = paused.get(to) ?? {};
    return { best, since: now - waited };
  }
}
