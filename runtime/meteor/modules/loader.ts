/**
 * Runs a program's modules, each once and under its own name, so that stack traces show the app's
 * files. A module waits for imports that have a top-level `await`; all others run synchronously.
 */
import type { CompiledModule } from '../../build/types.ts';
import type { ModuleHandle } from './compiled.ts';
import { Module } from './module.ts';
import { sourceUrl } from './place.ts';
import { folderOf, isPathSpecifier, resolvePath } from './resolve.ts';

/** Gives the exports of something that is no file of the program, or `undefined` if it is unknown. */
export type External = (specifier: string) => unknown;

type Factory = (handle: ModuleHandle, ...commonJs: unknown[]) => () => unknown;

const evaluateGlobally = eval;

export class Loader {
  private readonly sources: Map<string, CompiledModule>;
  private readonly modules = new Map<string, Module>();
  private readonly externals = new Map<string, Module>();

  constructor(
    sources: CompiledModule[],
    private readonly external: External,
  ) {
    this.sources = new Map(sources.map((source) => [source.path, source]));
  }

  /** Evaluates a file. Gives a promise only if it has to wait. */
  run(path: string): Promise<unknown> | null {
    return this.load(path).pending;
  }

  /** A handle for code that is in no file, as if it lay at the top of the project. */
  shell(): ModuleHandle {
    return this.handleFor(new Module('/'), '', []);
  }

  private load(path: string): Module {
    let module = this.modules.get(path);
    if (module?.failure) throw module.failure.error;
    if (module) return module;
    this.modules.set(path, (module = new Module(`/${path}`)));
    const fail = (error: unknown) => {
      module.failure = { error };
      throw error;
    };
    const finish = () => {
      module.pending = null;
      module.sync();
    };
    try {
      const waiting = this.evaluate(module, this.sources.get(path)!);
      if (waiting) module.pending = waiting.then(finish, fail);
      else finish();
    } catch (error) {
      fail(error);
    }
    return module;
  }

  private evaluate(module: Module, { path, code, kind, links }: CompiledModule): Promise<unknown> | null {
    const value: unknown = evaluateGlobally(`${code}\n//# sourceURL=${sourceUrl(path)}`);
    if (kind === 'script') return null;
    const handle = this.handleFor(module, path, links);
    const { commonJs } = module;
    const body = (value as Factory)(
      handle,
      handle.require,
      commonJs.exports,
      commonJs,
      `/${path}`,
      `/${folderOf(path)}`,
    );
    const result = body.call(path.startsWith('node_modules/') ? commonJs.exports : globalThis);
    if (kind === 'plain') return null;
    if (kind === 'async') return result as Promise<unknown>;
    const steps = result as Generator;
    steps.next();
    if (handle.waiting) return handle.waiting.then(() => steps.next());
    steps.next();
    return null;
  }

  private find(specifier: string, from: string, links: Map<string, string>): Module {
    const exists = (path: string) => this.sources.has(path);
    const path =
      links.get(specifier) ?? (isPathSpecifier(specifier) ? resolvePath(from, specifier, exists) : null);
    if (path !== null && exists(path)) return this.load(path);
    const name = path ?? specifier;
    if (!this.externals.has(name)) {
      const exports = path === null && isPathSpecifier(specifier) ? undefined : this.external(name);
      if (exports === undefined) {
        throw Object.assign(new Error(`Cannot find module '${specifier}'`), { code: 'MODULE_NOT_FOUND' });
      }
      this.externals.set(name, new Module(name, exports));
    }
    return this.externals.get(name)!;
  }

  private handleFor(module: Module, path: string, linkList: CompiledModule['links']): ModuleHandle {
    const links = new Map(linkList);
    const find = (specifier: string) => this.find(String(specifier), path, links);
    const handle: ModuleHandle = {
      meta: { url: sourceUrl(path) },
      waiting: null,
      export(getters) {
        Object.defineProperty(module.commonJs.exports, '__esModule', { value: true });
        for (const [name, get] of getters) module.define(name, get);
      },
      link(specifier, bindings, site, exportAll) {
        const target = find(specifier);
        target.follow(`${site} ${path}`, module, bindings, exportAll);
        if (target.pending) handle.waiting = Promise.all([handle.waiting, target.pending]);
      },
      sync(value) {
        module.sync();
        return value;
      },
      async import(specifier) {
        await null;
        const target = find(specifier);
        await target.pending;
        return target.namespace();
      },
      require(specifier) {
        const { pending, commonJs } = find(specifier);
        return pending ? pending.then(() => commonJs.exports) : commonJs.exports;
      },
    };
    return handle;
  }
}
