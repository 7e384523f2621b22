/**
 * A room as DDP methods and publications. A connection signs in once, as the teacher or as one learner.
 * A learner's calls take no id, so there is no way to name another learner in them.
 */
import * as v from 'valibot';
import type { MethodInvocation } from '../meteor/ddp-common/invocation.ts';
import { Server, type Subscription } from '../meteor/ddp-server/index.ts';
import type { Attempt } from '../meteor/ddp-server/registry.ts';
import { MeteorError } from '../meteor/meteor/error.ts';
import { isThisMachine } from './addresses.ts';
import * as input from './input.ts';
import { read, refuse } from './input.ts';
import { LIMITS, THE_ROOM, type Methods, type Publications, type Welcome } from './protocol.ts';
import { RateLimit } from './rate-limit.ts';
import type { Room } from './room.ts';
import type { Change, Table } from './table.ts';

const TEACHER = 'teacher';

/** Calls and subscriptions, for each learner over all their connections. */
export const CALL_RATE = { burst: 40, perSecond: 10 };
/** For each address. A whole class may share one, behind a router. */
export const JOIN_RATE = { burst: 100, perSecond: 0.1 };

/** Any other name is for learners if it starts with `learner.`, and otherwise for the teacher. */
const OPEN_TO_ALL = ['room.join', 'learner.enter', 'teacher.enter'];

type Handlers<Names, This> = Record<keyof Names, (this: This, ...params: unknown[]) => unknown>;

function gate(room: Room): (attempt: Attempt) => void {
  const calls = new RateLimit(CALL_RATE);
  const joins = new RateLimit(JOIN_RATE);
  return ({ name, userId, connectionId, clientAddress }) => {
    if (userId !== TEACHER && !calls.allows(userId ?? connectionId)) {
      refuse('too-many-requests', 'That is too many requests. Wait a moment.');
    }
    if (OPEN_TO_ALL.includes(name)) {
      if (userId !== null) refuse('signed-in', 'This connection has already signed in.');
      if (name === 'room.join' && !isThisMachine(clientAddress) && !joins.allows(String(clientAddress))) {
        refuse('too-many-requests', 'Too many people have joined from this address. Wait a moment.');
      }
    } else if (name.startsWith('learner.')) {
      if (!room.learners.rows.has(userId ?? '')) refuse('not-in-room', 'You are not in this room.');
    } else if (userId !== TEACHER) {
      refuse('not-teacher', 'Only the teacher can do that.');
    }
  };
}

async function signIn(invocation: MethodInvocation, id: string): Promise<Welcome> {
  await invocation.setUserId(id);
  return { id, now: Date.now() };
}

function methods(room: Room): Handlers<Methods, MethodInvocation & { userId: string }> {
  return {
    'room.join': (token, name) => room.join(read(input.token, token), read(input.name, name)),
    'learner.enter'(token) {
      const id = room.arrive(read(input.token, token));
      this.connection?.onClose(() => room.depart(id));
      return signIn(this, id);
    },
    'learner.report'(report) {
      room.report(this.userId, read(input.report, report));
    },
    'learner.code'(code) {
      room.keepCode(this.userId, read(input.code, code));
    },
    'learner.hand'(raised) {
      room.setHand(this.userId, read(v.boolean(), raised));
    },
    'learner.leave'() {
      room.remove(this.userId);
    },
    'teacher.enter'(key) {
      if (typeof key !== 'string' || !room.isKey(key)) refuse('not-teacher', 'That is not this room’s key.');
      return signIn(this, TEACHER);
    },
    'teacher.send': (content, to) => room.send(read(input.content, content), read(v.nullable(input.id), to)),
    'teacher.withdraw': (id) => room.messages.remove(read(input.id, id)),
    'teacher.lowerHand': (id) => room.setHand(read(input.id, id), false),
    'teacher.remove': (ids) => read(v.array(input.id), ids).forEach((id) => room.remove(id)),
    'teacher.close': (closed) => room.settings.change(THE_ROOM, { closed: read(v.boolean(), closed) }),
  };
}

/** Publishes one document of a table, or those that `where` accepts. Its answer for a document must not change. */
function publish<Row extends object>(
  subscription: Subscription,
  table: Table<Row>,
  { only, where = () => true }: { only?: string; where?(row: Row): boolean } = {},
): void {
  const forward = ({ kind, id, row, fields }: Change<Row>): void => {
    if (where(row)) subscription[kind](table.name, id, fields);
  };
  for (const [id, row] of table.rows) {
    if (only === undefined || id === only) forward({ kind: 'added', id, row, fields: row });
  }
  subscription.onStop(table.watch(forward, only));
}

function publications(room: Room): Handlers<Publications, Subscription & { userId: string }> {
  return {
    'learner.seat'() {
      const me = this.userId;
      publish(this, room.learners, { only: me });
      publish(this, room.messages, { where: ({ to }) => to === null || to === me });
      const removed = (): void =>
        this.error(new MeteorError('not-in-room', 'You are no longer in this room.'));
      this.onStop(room.learners.watch(({ kind }) => kind === 'removed' && removed(), me));
    },
    'teacher.room'() {
      publish(this, room.settings);
      publish(this, room.status);
      publish(this, room.learners);
      publish(this, room.messages);
    },
    'teacher.code'(id) {
      publish(this, room.code, { only: read(input.id, id) });
    },
  };
}

export function roomServer(room: Room): Server {
  const server = new Server();
  const running = new WeakMap<object, Set<Subscription>>();
  server.gate = gate(room);
  server.methods(methods(room) as Handlers<Methods, MethodInvocation>);
  for (const [name, handler] of Object.entries(publications(room))) {
    server.publish(name, function (...params: unknown[]) {
      const mine = running.get(this.connection) ?? new Set();
      if (mine.size >= LIMITS.subscriptions) {
        refuse('too-many-requests', `A connection can have at most ${LIMITS.subscriptions} subscriptions.`);
      }
      running.set(this.connection, mine.add(this));
      this.onStop(() => mine.delete(this));
      // The gate lets nobody subscribe who has not signed in.
      handler.apply(this as Subscription & { userId: string }, params);
      this.ready();
    });
  }
  return server;
}
