import type { WebContainerProcess } from '@webcontainer/api';
import type { ShellProcess } from '../../terminal/project.ts';

/** The exit can come before the last output, and the output may never close. */
const LAST_WORDS_MS = 200;

/** Reads a process's output as it comes, since unread output queues without limit. */
export function attach(process: WebContainerProcess, onOutput: (text: string) => void): ShellProcess {
  const input = process.input.getWriter();
  const drained = process.output.pipeTo(new WritableStream({ write: onOutput })).catch(() => undefined);
  const lastWords = () => Promise.race([drained, new Promise((done) => setTimeout(done, LAST_WORDS_MS))]);
  let killed = (): void => undefined;
  return {
    write: (text) => void input.write(text).catch(() => undefined),
    resize: ({ columns, rows }) => process.resize({ cols: columns, rows }),
    kill() {
      killed();
      try {
        process.kill();
      } catch {
        // Its container has been torn down.
      }
    },
    exited: new Promise<unknown>((resolve) => {
      killed = () => resolve(undefined);
      void process.exit.then(lastWords, lastWords).then(resolve);
    }),
  };
}
