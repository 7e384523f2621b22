/**
 * Stands in for `@webcontainer/api` in the page, typed against its declarations. Files and processes
 * are real ones, in `host.ts`. What Bolide does not use throws.
 */
import type * as Real from '@webcontainer/api';
import { Channel } from '../../runtime/engines/channel/channel.ts';
import { Emitter } from '../../runtime/engines/emitter.ts';
import { fromBase64, toBase64 } from '../../runtime/meteor/ejson/base64.ts';
import type { HostApi, PageApi } from './protocol.ts';
import type { Traps } from './traps.ts';

/** Set as it is served. */
declare const DOUBLE: { hostUrl: string; traps: Traps };

type Answer<Name extends keyof HostApi> = Awaited<ReturnType<HostApi[Name]>>;
type Ask = <Name extends keyof HostApi>(
  name: Name,
  value: Parameters<HostApi[Name]>[0],
) => Promise<Answer<Name>>;
type HostEvents = Emitter<{ [Name in keyof PageApi]: Parameters<PageApi[Name]>[0] }>;

/** For tests to read. */
const record = { boots: 0, apiKey: null as string | null };
const unblocked = new Promise((unblockBoot) =>
  Object.assign(globalThis, { unblockBoot, doubleRecord: record }),
);

let lastId = 0;
let instance: WebContainer | null = null;

function unused(): never {
  throw new Error('The double does not have this part of the API.');
}

async function connect(events: HostEvents): Promise<Channel<HostApi>> {
  const socket = new WebSocket(DOUBLE.hostUrl);
  await new Promise((opened) => (socket.onopen = opened));
  const names = ['output', 'exit', 'changed', 'listening', 'error'] as const;
  return new Channel<HostApi>(
    {
      post: (message) => socket.send(JSON.stringify(message)),
      listen: (receive) => (socket.onmessage = ({ data }) => receive(JSON.parse(data))),
      close: () => socket.close(),
    },
    Object.fromEntries(names.map((name) => [name, (event: never) => events.emit(name, event)])),
  );
}

function fileSystem(ask: Ask, events: HostEvents): Real.FileSystemAPI {
  const { readdir, readFile, mkdir } = {
    async readdir(path: string, options?: { withFileTypes?: boolean }) {
      const entries = await ask('readdir', path);
      return entries.map(({ name, file, directory }) =>
        options?.withFileTypes ? { name, isFile: () => file, isDirectory: () => directory } : name,
      );
    },
    async readFile(path: string, encoding?: string | null) {
      const bytes = fromBase64(await ask('readFile', path));
      return encoding ? new TextDecoder().decode(bytes) : bytes;
    },
    mkdir: (path: string, options?: { recursive?: boolean }) => ask('mkdir', { path, ...options }),
    // One body cannot be checked against overloads whose results differ.
  } as Pick<Real.FileSystemAPI, 'readdir' | 'readFile' | 'mkdir'>;
  return {
    readdir,
    readFile,
    mkdir,
    writeFile: (path, data) =>
      ask('writeFile', {
        path,
        base64: toBase64(typeof data === 'string' ? new TextEncoder().encode(data) : data),
      }),
    rm: (path, options) => ask('rm', { path, ...options }),
    rename: (from, to) => ask('rename', { from, to }),
    watch(
      path: string,
      options?: Real.FSWatchOptions | Real.FSWatchCallback,
      listener?: Real.FSWatchCallback,
    ) {
      const id = ++lastId;
      const tell = typeof options === 'function' ? options : listener;
      const stop = events.on('changed', (event) => event.id === id && tell?.('rename', event.path));
      void ask('watch', { id, path });
      return { close: () => (stop(), void ask('unwatch', id).catch(() => undefined)) };
    },
  };
}

export class WebContainer implements Pick<Real.WebContainer, keyof Real.WebContainer> {
  readonly fs: Real.FileSystemAPI;
  readonly export = unused;
  readonly setPreviewScript = unused;
  workdir = '';
  path = '';
  readonly #host: Channel<HostApi>;
  readonly #events: HostEvents;
  readonly #ask: Ask = (name, value) => this.#host.call(name, value as never) as Promise<never>;

  static async boot(options: Real.BootOptions = {}): Promise<WebContainer> {
    record.boots++;
    if (DOUBLE.traps.boot === 'blocked') await unblocked;
    const events: HostEvents = new Emitter();
    const host = await connect(events);
    if (instance) throw new Error('Only a single WebContainer instance can be booted');
    instance = new WebContainer(host, events);
    return Object.assign(instance, await instance.#ask('boot', options.workdirName ?? 'project'));
  }

  private constructor(host: Channel<HostApi>, events: HostEvents) {
    this.#host = host;
    this.#events = events;
    this.fs = fileSystem(this.#ask, events);
  }

  on(event: string, listener: (...values: never[]) => void): Real.Unsubscribe {
    if (event === 'error')
      return this.#events.on('error', (message) => (listener as Real.ErrorListener)({ message }));
    if (event !== 'server-ready') unused();
    return this.#events.on('listening', (port) =>
      (listener as Real.ServerReadyListener)(port, `http://localhost:${port}`),
    );
  }

  /** It overlays, and deletes nothing. */
  async mount(
    tree: Real.FileSystemTree | Uint8Array | ArrayBuffer,
    { mountPoint = '.' }: Real.LoadFilesOptions = {},
  ): Promise<void> {
    for (const [name, node] of Object.entries(tree as Real.FileSystemTree)) {
      const path = `${mountPoint}/${name}`;
      if ('directory' in node) {
        await this.fs.mkdir(path, { recursive: true });
        await this.mount(node.directory, { mountPoint: path });
      } else {
        await this.fs.writeFile(path, 'contents' in node.file ? node.file.contents : unused());
      }
    }
  }

  async spawn(
    command: string,
    second?: string[] | Real.SpawnOptions,
    third?: Real.SpawnOptions,
  ): Promise<Real.WebContainerProcess> {
    const [args, options] = Array.isArray(second) ? [second, third] : [[], second];
    const id = ++lastId;
    const process: Real.WebContainerProcess = {
      exit: new Promise((resolve) =>
        this.#events.on('exit', (event) => event.id === id && resolve(event.code)),
      ),
      // It never closes, and closing the input sends no end of file.
      output: new ReadableStream({
        start: (output) =>
          this.#events.on('output', (event) => event.id === id && output.enqueue(event.text)),
      }),
      input: new WritableStream({ write: (text) => this.#host.tell('input', { id, text }) }),
      kill: () => this.#host.tell('kill', id),
      resize: () => undefined,
    };
    await this.#ask('spawn', { id, command, args, ...options });
    return process;
  }

  teardown(): void {
    if (instance !== this) throw new Error('WebContainer already torn down');
    instance = null;
    this.#host.close('Proxy has been released and is not useable');
  }
}

export const configureAPIKey: typeof Real.configureAPIKey = (key) => {
  if (record.boots > 0)
    throw new Error('`configureAPIKey` should always be called before `WebContainer.boot`');
  record.apiKey = key;
};
