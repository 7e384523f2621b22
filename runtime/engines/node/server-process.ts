/** One start of a server, as a Node process of its own. Whatever happens in it, its parent lives on. */
import { fork } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { LogLine, Problem } from '../engine.ts';
import type { Realm } from '../realm-engine.ts';
import { ipcWire } from './ipc-wire.ts';

export interface ProcessOptions {
  /** The app's folder, where its `private/` and `node_modules` are. */
  cwd: string;
  /** Added to this process's own. */
  env?: Record<string, string>;
  /** Hears what is written to the standard streams. With `BOLIDE_IN_PAGE` set, `console` goes over the wire. */
  onOutput?(line: LogLine): void;
}

/** `script` is the path of a file that holds the `node-server` library. */
export function forkServer(script: string, { cwd, env, onOutput }: ProcessOptions): Required<Realm> {
  const child = fork(script, {
    cwd,
    env: { ...process.env, ...env },
    execArgv: [],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  createInterface(child.stdout!).on('line', (text) => onOutput?.({ level: 'log', text }));
  createInterface(child.stderr!).on('line', (text) => onOutput?.({ level: 'error', text }));

  const ended = new Promise<Problem>((resolve) => {
    const end = (how: string) =>
      resolve({ kind: 'crash', side: 'server', message: `The server's process ${how}.`, place: null });
    child.on('error', (error) => end(`could not run: ${error.message}`));
    child.on('exit', (code, signal) => {
      const report = () => end(signal ? `was ended by ${signal}` : `exited with code ${code}`);
      // Its last messages may still be on their way.
      if (child.connected) child.once('disconnect', report);
      else report();
    });
  });
  // No gentler signal reaches a process that is stuck in a loop.
  const kill = () => void child.kill('SIGKILL');
  return {
    wire: ipcWire(child, kill),
    ended,
    async drain() {
      kill();
      await ended;
    },
  };
}
