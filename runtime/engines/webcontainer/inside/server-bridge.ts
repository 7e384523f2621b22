/**
 * One start of the server, between its process and the page. Calls pass through unread, since the
 * page checks all that it hears. The gateway adds only the sockets of its own visitors.
 */
import type { Socket } from '../../../meteor/host.ts';
import { Channel, dialling } from '../../channel/channel.ts';
import { forkServer } from '../../node/server-process.ts';
import type { Realm } from '../../realm-engine.ts';
import type { ServerApi, ServerOwnerApi } from '../../remote/serve.ts';
import { socketWire } from '../socket-wire.ts';

const DOWN_CALLS = ['start', 'ping', 'evaluate', 'mongo', 'definitions', 'subscriptions'] as const;
const DOWN_NOTES = ['online', 'provide'] as const;
const UP_CALLS = ['publicFile'] as const;
const UP_NOTES = ['log', 'problem', 'notice', 'database'] as const;

function passing<Name extends string>(names: readonly Name[], pass: (name: Name, value: never) => unknown) {
  return Object.fromEntries(names.map((name) => [name, (value: never) => pass(name, value)]));
}

export class ServerBridge {
  readonly #process: Required<Realm>;
  readonly #server: Channel<ServerApi>;

  /** `socket` leads to the page, and it and the process end together. It is a spare until `started` is called. */
  constructor(script: string, socket: Socket, started: (bridge: ServerBridge) => void) {
    const page: Channel<ServerOwnerApi> = new Channel(socketWire(socket), {
      ...passing(DOWN_CALLS, (name, value) => {
        if (name === 'start') started(this);
        return this.#server.call(name, value);
      }),
      ...passing(DOWN_NOTES, (name, value) => this.#server.tell(name, value)),
    });
    this.#process = forkServer(script, {
      cwd: process.cwd(),
      env: { BOLIDE_IN_PAGE: '1' },
      onOutput: (line) => page.tell('log', line),
    });
    const handlers = {
      ...passing(UP_CALLS, (name, value) => page.call(name, value)),
      ...passing(UP_NOTES, (name, value) => page.tell(name, value)),
    };
    this.#server = new Channel(
      this.#process.wire,
      handlers,
      dialling((address) => page.open(address)),
    );
    socket.onclose = () => this.#server.close('The server has stopped.');
    void this.#process.ended.then(({ message }) => {
      page.tell('log', { level: 'error', text: `=> ${message}` });
      page.close(message);
    });
  }

  connect(): Promise<Socket> {
    return this.#server.open('');
  }

  /** Settles once all that the process had said has been passed on. */
  stop(): Promise<void> {
    return this.#process.drain();
  }
}
