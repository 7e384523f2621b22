/** Runs the built `bolide` command. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../runtime/cli/paths.ts';

interface Options {
  cwd?: string;
  /** Another copy of the command, such as an installed one. */
  bin?: string;
}

export interface RunningBolide {
  /** The first URL that it printed. */
  url: string;
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

function launch(args: string[], { cwd, bin = packagePath('runtime/cli/bin.js') }: Options) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  return { child, output: () => output };
}

/** Runs a command to its end. */
export async function runBolide(
  args: string[],
  options: Options = {},
): Promise<{ code: number; output: string }> {
  const { child, output } = launch(args, options);
  const [code] = await once(child, 'close');
  return { code, output: output() };
}

/** Starts a command that serves something, and waits for its URL. */
export async function startBolide(args: string[], options: Options = {}): Promise<RunningBolide> {
  const { child, output } = launch(args, options);
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /(http:\/\/\S+)\s/.exec(output())?.[1];
      if (found) resolve(found);
    });
    void exited.then(() => reject(new Error(`bolide ${args.join(' ')} ended early:\n${output()}`)));
  });
  return {
    url,
    output,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
