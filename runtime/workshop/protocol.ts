/**
 * What a room's server and its pages agree on: the documents, the calls and the limits.
 * Times are the server's, as `Date.now()` counts. A step is named `<track>/<step>`.
 */

/** From the site's root. */
export const SOCKET_PATH = 'room/websocket';

/** Lengths are in UTF-16 code units, as `String.length` counts. */
export const LIMITS = {
  learners: 500,
  name: 40,
  title: 80,
  error: 300,
  /** A snippet, or a learner's changed files with their paths. */
  code: 100_000,
  files: 200,
  /** Past either of these, the oldest messages go. */
  messages: 200,
  allMessages: 1_000_000,
  subscriptions: 8,
  frameBytes: 1024 * 1024,
} as const;

/** Where a learner is, as their browser tells it. */
export interface Report {
  step: string;
  /** Of the step's goals. A step that is only read has none. */
  met: number;
  total: number;
  /** How many of its hints are on show. */
  hints: number;
  /** The first thing that is wrong with their app. */
  error: string | null;
  /** Every step that they have finished. */
  done: string[];
}

export interface Learner extends Omit<Report, 'step'> {
  name: string;
  /** `null` until they open one. */
  step: string | null;
  joinedAt: number;
  /** `null` while they are connected. */
  leftAt: number | null;
  /** When their hand went up. */
  hand: number | null;
  /** The most goals that they have had met on this step. */
  best: number;
  /** When they last got further on this step, moved on by the time since spent away or on other steps. */
  since: number;
}

/** How a learner's text files differ from the start of their step. */
export interface Code {
  step: string;
  /** `null` when they are past the limit. */
  files: [path: string, text: string][] | null;
  deleted: string[];
  open: string | null;
}

export type Content =
  | { kind: 'invitation'; step: string }
  | { kind: 'snippet'; title: string; text: string }
  /** `text` is the part of a share link after its `#`. */
  | { kind: 'app'; title: string; text: string };

/** From the teacher. `to` is a learner's id, or `null` for everyone. */
export type Message = Content & { to: string | null; sentAt: number };

export interface Settings {
  /** True lets nobody new join. */
  closed: boolean;
  /** A time, at most a few seconds old, at which the server was running. */
  aliveAt: number;
}

/** The id of the one document in `settings` and in `status`. */
export const THE_ROOM = 'room';

export interface Status {
  /** Where learners join, the likeliest first. */
  addresses: string[];
  /** Why the room is not being stored. */
  fault: string | null;
}

export interface Collections {
  learners: Learner;
  code: Code;
  messages: Message;
  settings: Settings;
  status: Status;
}

/** What signing in gives. */
export interface Welcome {
  /** A learner's id, or `teacher`. */
  id: string;
  now: number;
}

export interface Methods {
  /** Takes a seat. The learner's browser makes up `token`, and keeps it secret. */
  'room.join'(token: string, name: string): void;
  'learner.enter'(token: string): Welcome;
  'learner.report'(report: Report): void;
  'learner.code'(code: Code): void;
  'learner.hand'(raised: boolean): void;
  'learner.leave'(): void;
  'teacher.enter'(key: string): Welcome;
  'teacher.send'(content: Content, to: string | null): void;
  'teacher.withdraw'(messageId: string): void;
  'teacher.lowerHand'(learnerId: string): void;
  'teacher.remove'(learnerIds: string[]): void;
  'teacher.close'(closed: boolean): void;
}

export interface Publications {
  /** The learner's own document, and the messages for them. */
  'learner.seat'(): void;
  /** All but code. */
  'teacher.room'(): void;
  'teacher.code'(learnerId: string): void;
}

/** The `error` of a refusal. Its `reason` is a sentence for people. */
export type Refusal =
  | 'bad-input'
  | 'name-taken'
  | 'room-closed'
  | 'room-full'
  | 'not-in-room'
  | 'not-teacher'
  | 'signed-in'
  | 'too-many-requests';

export function codeLength({ files, deleted }: Pick<Code, 'files' | 'deleted'>): number {
  return [...(files ?? []).flat(), ...deleted].reduce((sum, text) => sum + text.length, 0);
}
