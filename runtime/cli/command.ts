/** What every `bolide` command shares: its shape, its errors, and the options for a server. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';

/** A command's module. `run` may set `process.exitCode`; a server keeps the process alive by listening. */
export interface Command {
  /** Printed for `--help`. */
  help: string;
  run(args: string[]): Promise<void>;
}

/** A failure that the user can mend. It is printed as a sentence, with no stack. */
export class CliError extends Error {}

/** For `parseArgs`. */
export const addressOptions = { port: { type: 'string' }, host: { type: 'string' } } as const;

export function parsePort(text: string | undefined, fallback: number): number {
  if (text === undefined) return fallback;
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new CliError(`--port takes a number from 0 to 65535, not ${JSON.stringify(text)}.`);
  }
  return Number(text);
}

/** The absolute path of a folder that the user named. */
export function existingFolder(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new CliError(`There is no folder ${path}.`);
  if (!stats.isDirectory()) throw new CliError(`${path} is a file, not a folder.`);
  return resolve(path);
}

/** Names and messages from users' files must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}
