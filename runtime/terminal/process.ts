/** The `meteor` command as a Node process on a terminal, for an engine that has a shell of its own. */
import { BRACKETED_PASTE } from './keys.ts';
import { LineEditor } from './line-editor.ts';
import { runMeteor } from './meteor.ts';
import type { TerminalProject } from './project.ts';

interface Streams {
  stdin: NodeJS.ReadableStream & { setRawMode?(raw: boolean): unknown };
  stdout: NodeJS.WritableStream & { columns?: number; rows?: number };
}

/** Gives the exit code, and leaves the terminal as it found it. */
export async function runMeteorProcess(
  args: string[],
  project: TerminalProject,
  { stdin, stdout }: Streams,
): Promise<number> {
  const editor = new LineEditor({
    write: (text) => void stdout.write(text),
    size: () => ({ columns: stdout.columns || 80, rows: stdout.rows || 24 }),
  });
  const run = (): Promise<number> => runMeteor(args, { editor, project, histories: new Map() });
  // Any other command leaves what is typed meanwhile to the shell.
  if (args[0] !== 'mongo' && args[0] !== 'shell') return run();

  const onData = (data: string): void => editor.input(data);
  const onEnd = (): void => {
    editor.input('\r');
    editor.enter(null);
  };
  const onResize = (): void => editor.write('');
  stdin.setRawMode?.(true);
  stdin.setEncoding('utf8').on('data', onData).on('end', onEnd);
  stdout.on('resize', onResize).write(BRACKETED_PASTE.on);
  try {
    return await run();
  } finally {
    stdout.off('resize', onResize).write(BRACKETED_PASTE.off);
    stdin.off('data', onData).off('end', onEnd).pause();
    stdin.setRawMode?.(false);
  }
}
