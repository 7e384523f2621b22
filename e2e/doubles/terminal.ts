/** A real process behind an imitation of the service's pseudoterminal. */
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import type { Traps } from './traps.ts';

export interface TerminalOwner {
  output(text: string): void;
  exit(code: number): void;
  /** It, or a process under it, listens on a port. */
  listening(port: number): void;
}

export interface TerminalProcess {
  input(text: string): void;
  /** Ends it, with all that it started. */
  kill(): Promise<void>;
}

/** How `node-traps.cjs` reports a port, on standard error. */
const LISTENING = /\0listening (\d+)\0/g;

/** Cut inside its first character of several bytes, or else in the middle, and decoded piece by piece. */
export function splitBadly(bytes: Buffer): string[] {
  const cut = bytes.findIndex((byte) => byte >= 0xc0) + 1 || bytes.length >> 1;
  return [bytes.subarray(0, cut).toString(), bytes.subarray(cut).toString()];
}

export function spawnOnTerminal(
  [command, ...args]: [string, ...string[]],
  options: SpawnOptions,
  traps: Traps,
  owner: TerminalOwner,
): TerminalProcess {
  const child = spawn(command, args, { ...options, stdio: 'pipe', detached: true });
  const closed = once(child, 'close').catch(() => undefined);
  let killed = false;
  let column = 0;

  function print(bytes: Buffer): void {
    for (const piece of splitBadly(bytes)) {
      const text = traps.crlf ? piece.replaceAll('\n', '\r\n') : piece;
      const send = () => owner.output(traps.colours ? text.replaceAll('\n', '\n\x1b[0m') : text);
      if (traps.exitBeforeOutput) setTimeout(send, 5);
      else send();
    }
  }
  child.stdout.on('data', print);
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    print(Buffer.from(text.replace(LISTENING, (_, port) => (owner.listening(Number(port)), ''))));
  });
  child.stdin.on('error', () => undefined);
  child.on(traps.exitBeforeOutput ? 'exit' : 'close', (code) =>
    owner.exit(killed ? traps.exitCodeAfterKill : (code ?? 1)),
  );

  return {
    input(typed) {
      const text = typed.replace(/[\r\n]|[^\r\n]+/g, (part) => {
        if (part === '\r' || part === '\n') return ((column = 0), '\n');
        const kept = part.slice(0, traps.lineLimit - column);
        column += kept.length;
        return kept;
      });
      if (traps.echo) print(Buffer.from(text));
      child.stdin.write(text);
    },
    async kill() {
      killed = true;
      try {
        if (child.pid) process.kill(-child.pid, 'SIGKILL');
      } catch {
        // Its whole group has ended already.
      }
      await closed;
    },
  };
}
