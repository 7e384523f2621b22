/** The few globals of Node that server code counts on, for a server that runs in a browser. */
import { library } from '../modules/libraries.ts';
import { defineGlobals } from './realm.ts';

type Task = (...args: unknown[]) => void;

/** Whatever the realm has already is left as it is. */
export function provideNodeGlobals(rootUrl: string): void {
  const standIns: Record<string, unknown> = {
    process: {
      env: {},
      argv: [],
      platform: 'browser',
      versions: {},
      cwd: () => '/',
      on: () => {},
      uptime: () => performance.now() / 1000,
      nextTick: (task: Task, ...args: unknown[]) => queueMicrotask(() => task(...args)),
    },
    setImmediate: (task: Task, ...args: unknown[]) => setTimeout(task, 0, ...args),
    clearImmediate: (id: number) => clearTimeout(id),
    Buffer: (library('buffer') as { Buffer: unknown } | undefined)?.Buffer,
  };
  for (const [name, value] of Object.entries(standIns)) {
    if (value && !(name in globalThis)) defineGlobals({ [name]: value });
  }
  process.env['ROOT_URL'] = rootUrl;
  process.env['NODE_ENV'] ??= 'development';
}
