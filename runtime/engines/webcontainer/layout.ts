/** Where things lie in the container, and what the page and the processes there offer each other. */

/** The libraries that run in the container, by the file that each is written to. */
export const TOOLS = { gateway: 'gateway.cjs', server: 'server.cjs', meteor: 'bin/meteor' };

/** The gateway's routes, beside `/websocket`. Any other gives a frame's document. */
export const TERMINAL_ROUTE = '/__bolide/terminal';

/** What the gateway offers. A socket opened to it starts a process, and is the wire to it. */
export interface GatewayApi {
  /** Ends the server. All that it had said is passed on before the answer. */
  stop(_: null): Promise<void> | undefined;
}

export interface Greeting {
  port: number;
  /** Lets a process use `TERMINAL_ROUTE`. */
  token: string;
}

export interface TerminalRequest {
  name: 'evaluate' | 'mongo' | 'resetDatabase';
  input: string;
}

/** What the page offers the gateway. */
export interface GatewayOwnerApi {
  listening(greeting: Greeting): void;
  terminal(request: TerminalRequest): unknown;
}
