/** The outside of one server's realm: the other end of `serveServer`, with all that it says checked. */
import * as v from 'valibot';
import { toBase64 } from '../../build/text.ts';
import type { FileContent } from '../../build/types.ts';
import type { Socket } from '../../meteor/host.ts';
import type { Visitor } from '../../meteor/package.ts';
import { Channel, dialling, type Dial } from '../channel/channel.ts';
import type { Wire } from '../channel/wire.ts';
import type { Emitter } from '../emitter.ts';
import type { EngineEvents, ServerControl } from '../engine.ts';
import * as messages from './messages.ts';
import { checked } from './messages.ts';
import type { ServerApi, ServerStart } from './serve.ts';

export interface ServerSurroundings {
  events: Pick<Emitter<EngineEvents>, 'emit'>;
  /** Opens the connections that the server itself asks for. */
  dial?: Dial;
  publicFile?(path: string): FileContent | undefined;
}

export const NOT_RUNNING =
  'The server is not running. Mend the error that stopped it, and it will start again.';

export class RemoteServer {
  readonly channel: Channel<ServerApi>;

  constructor(wire: Wire, { events, dial, publicFile }: ServerSurroundings) {
    const handlers = {
      log: messages.logHandler((line) => events.emit('log', line)),
      problem: checked(messages.problem, (problem) => events.emit('problem', { ...problem, side: 'server' })),
      notice: checked(messages.serverNotice, (notice) => events.emit('notice', notice)),
      database: checked(messages.databaseChanges, (changes) => events.emit('database', changes)),
      publicFile: checked(v.string(), (path) => {
        const content = publicFile?.(path);
        return content === undefined ? undefined : toBase64(content);
      }),
    };
    this.channel = new Channel(wire, handlers, dial && dialling(dial));
  }

  /** Rejects if start-up code throws, once that has been reported as a problem. */
  async start(start: ServerStart): Promise<void> {
    if ((await this.channel.call('start', start)) !== true) throw new Error('The server failed to start.');
  }

  connect(visitor?: Visitor): Promise<Socket> {
    return this.channel.open(visitor ? JSON.stringify(visitor) : '');
  }
}

/** An engine's control channel. `current` gives the server of the moment, if there is one. */
export function controlOf(current: () => RemoteServer | null | Promise<RemoteServer | null>): ServerControl {
  async function channel(): Promise<Channel<ServerApi>> {
    const server = await current();
    if (!server) throw new Error(NOT_RUNNING);
    return server.channel;
  }
  return {
    evaluate: (code) =>
      messages.evaluateThrough(code, async (script) => (await channel()).call('evaluate', script)),
    mongo: async (input) => v.parse(v.string(), await (await channel()).call('mongo', input)),
    definitions: async () => v.parse(messages.definitions, await (await channel()).call('definitions', null)),
    subscriptions: async (session) =>
      v.parse(messages.subscriptions, await (await channel()).call('subscriptions', session)),
  };
}
