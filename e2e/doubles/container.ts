/** One booted container of the double: a temporary folder, and the processes that run in it. */
import { mkdir, mkdtemp, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { packagePath } from '../../runtime/cli/paths.ts';
import { Channel } from '../../runtime/engines/channel/channel.ts';
import type { Wire } from '../../runtime/engines/channel/wire.ts';
import type { HostApi, PageApi } from './protocol.ts';
import { spawnOnTerminal, type TerminalProcess } from './terminal.ts';
import type { Traps } from './traps.ts';

export interface Container {
  /** Reports a fatal error to the page, as the service does when it runs out of memory. */
  crash(message: string): void;
  /** Ends every process, with no error. */
  killProcesses(): Promise<unknown>;
  close(): Promise<void>;
}

const PATH = `${dirname(process.execPath)}:/usr/bin:/bin`;

const ENV = {
  PATH,
  // A container's ports are its own, but these are the machine's.
  PORT: '0',
  PS1: 'jsh> ',
  NODE_OPTIONS: `--require ${JSON.stringify(packagePath('e2e/doubles/node-traps.cjs'))}`,
};

export function openContainer(wire: Wire, traps: Traps): Container {
  const home = mkdtemp(join(tmpdir(), 'bolide-container-')).then((folder) => realpath(folder));
  const processes = new Map<number, TerminalProcess>();
  const watchers = new Map<number, FSWatcher>();
  let workdir = '';
  const at = (path = '.') => join(workdir, path);

  const api: HostApi = {
    async boot(name) {
      await mkdir((workdir = join(await home, name)));
      return { workdir, path: PATH };
    },
    mkdir: ({ path, recursive = false }) => mkdir(at(path), { recursive }),
    writeFile: ({ path, base64 }) => writeFile(at(path), base64, 'base64'),
    readFile: (path) => readFile(at(path), 'base64'),
    readdir: async (path) =>
      (await readdir(at(path), { withFileTypes: true })).map((entry) => ({
        name: entry.name,
        file: entry.isFile(),
        directory: entry.isDirectory(),
      })),
    rm: ({ path, ...options }) => rm(at(path), options),
    rename: ({ from, to }) => rename(at(from), at(to)),
    // It reports the page's own writes too.
    watch({ id, path }) {
      const changed = (_: string, file: string) =>
        page.tell('changed', { id, path: relative(at(path), file) });
      watchers.set(id, watch(at(path), { atomic: false }).on('all', changed));
    },
    unwatch: (id) => void watchers.get(id)?.close(),
    spawn({ id, command, args, cwd, env }) {
      const options = { cwd: at(cwd), env: { ...ENV, ...(env as NodeJS.ProcessEnv) } };
      const spawned = spawnOnTerminal(
        command === 'jsh' ? ['sh', '-i', '+m'] : [command, ...args],
        options,
        traps,
        {
          output: (text) => page.tell('output', { id, text }),
          exit: (code) => page.tell('exit', { id, code }),
          listening: (port) => page.tell('listening', port),
        },
      );
      processes.set(id, spawned);
    },
    input: ({ id, text }) => processes.get(id)?.input(text),
    kill: (id) => void processes.get(id)?.kill(),
  };
  const page = new Channel<PageApi>(wire, { ...api });
  const killProcesses = () => Promise.all(Array.from(processes.values(), (each) => each.kill()));

  return {
    crash: (message) => page.tell('error', message),
    killProcesses,
    async close() {
      page.close('The container has closed.');
      await Promise.all([killProcesses(), ...Array.from(watchers.values(), (watcher) => watcher.close())]);
      await rm(await home, { recursive: true, force: true });
    },
  };
}
