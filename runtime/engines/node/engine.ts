/** The `node` engine: each start of the server is a new Node process, on the user's own machine. */
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { LibrarySource, ServerProgram } from '../../build/types.ts';
import type { Socket } from '../../meteor/host.ts';
import type { Visitor } from '../../meteor/package.ts';
import type { Engine } from '../engine.ts';
import { RealmEngine, type Realm } from '../realm-engine.ts';
import { forkServer } from './server-process.ts';

export interface NodeEngineOptions {
  libraries: LibrarySource;
  rootUrl: string;
  /** The app's folder. */
  folder: string;
  /** A path, ending in `.cjs`, to which the engine may write the server's runtime. */
  script: string;
}

export class NodeEngine extends RealmEngine implements Engine {
  readonly kind = 'node';
  readonly #node: NodeEngineOptions;

  constructor(options: NodeEngineOptions) {
    // This server has the real network, so it asks its owner for neither sockets nor files.
    const dial = () => Promise.reject(new Error('The connection was refused.'));
    super({ ...options, dial, publicFile: () => undefined });
    this.#node = options;
  }

  override async connect(visitor?: Visitor): Promise<Socket> {
    return this.server.connect(visitor);
  }

  /** The loopback port of the running app's `WebApp` handlers, or `null` if it has none. */
  async webPort(): Promise<number | null> {
    const port = await this.server.channel.call('webPort', null);
    return typeof port === 'number' ? port : null;
  }

  async dispose(): Promise<void> {
    await this.stop();
    this.forgetListeners();
  }

  protected async loadRealm(program: ServerProgram): Promise<() => Realm> {
    const { libraries, folder, script } = this.#node;
    const text = await libraries.script('node-server', program.libraries);
    const env = { BOLIDE_EXPRESS: createRequire(import.meta.url).resolve('express') };
    return () => {
      writeFileSync(script, text);
      return forkServer(script, { cwd: folder, env, onOutput: (line) => this.emit('log', line) });
    };
  }
}
