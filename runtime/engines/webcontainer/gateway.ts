/** The page's end of the gateway: the one long-lived process in the container. See `inside/gateway.ts`. */
import type { WebContainer } from '@webcontainer/api';
import * as v from 'valibot';
import type { ShellProcess, TerminalProject } from '../../terminal/project.ts';
import { Channel } from '../channel/channel.ts';
import { checked } from '../remote/messages.ts';
import { TOOLS, type GatewayApi, type Greeting } from './layout.ts';
import { LineWire } from './line-wire.ts';
import { attach } from './process.ts';

export type TerminalTools = Pick<TerminalProject, 'evaluate' | 'mongo' | 'resetDatabase'>;

export interface Gateway extends Greeting {
  channel: Channel<GatewayApi>;
  /** From `server-ready`. */
  url: string;
}

export interface GatewayOptions {
  /** The folder of the files in `TOOLS`, and that of the project. */
  folders: { tools: string; project: string };
  tools: TerminalTools;
  /** Aborting it ends the process. */
  signal: AbortSignal;
  failed(reason: string): void;
}

const greeting = v.object({ port: v.number(), token: v.string() });
const terminalRequest = v.object({
  name: v.picklist(['evaluate', 'mongo', 'resetDatabase']),
  input: v.string(),
});

/** Never settles if the process fails first: `failed` is called instead. */
export function startGateway(container: WebContainer, options: GatewayOptions): Promise<Gateway> {
  const { folders, tools, signal, failed } = options;
  return new Promise((resolve, reject) => {
    let process: ShellProcess | undefined;
    let lastWords: string[] = [];
    const wire = new LineWire({
      sends: 'down',
      write: (text) => process?.write(text),
      noise: (line) => (lastWords = [...lastWords.slice(-4), line]),
      damaged: () => failed('a message from it was damaged.'),
      close: () => process?.kill(),
    });

    // The greeting and `server-ready` come by different roads, in either order.
    const urls = new Map<number, string>();
    let greeted: Greeting | null = null;
    function resolveIfReady(): void {
      const url = greeted && urls.get(greeted.port);
      if (greeted && url) resolve({ ...greeted, url, channel });
    }
    const unsubscribe = container.on('server-ready', (port, url) => {
      urls.set(port, url);
      resolveIfReady();
    });
    const channel = new Channel<GatewayApi>(wire, {
      listening: checked(greeting, (given) => {
        greeted = given;
        resolveIfReady();
      }),
      terminal: checked(terminalRequest, ({ name, input }) => tools[name](input)),
    });
    signal.addEventListener('abort', () => {
      unsubscribe();
      channel.close('The WebContainer has stopped.');
    });

    const script = `${container.workdir}/${folders.tools}/${TOOLS.gateway}`;
    container.spawn('node', [script], { cwd: folders.project }).then(async (spawned) => {
      process = attach(spawned, (text) => wire.feed(text));
      if (signal.aborted) process.kill();
      await process.exited;
      failed(`its Node process ended. ${lastWords.join('\n')}`.trim());
    }, reject);
  });
}
