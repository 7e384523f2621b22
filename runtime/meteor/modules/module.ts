/** One module's exports, and the importers whose variables follow them. */
import type { Binding } from './compiled.ts';

type Exports = Record<string, unknown>;

interface Follower {
  importer: Module;
  bindings: Binding[];
  /** What each binding was last given. */
  values: unknown[];
  exportAll: boolean;
}

export class Module {
  /** The `module` that CommonJS code sees. */
  readonly commonJs: { id: string; exports: unknown };
  /** Set while the module, or one that it imports, is in a top-level `await`. */
  pending: Promise<unknown> | null = null;
  failure: { error: unknown } | null = null;
  private readonly followers = new Map<string, Follower>();

  constructor(id: string, exports: unknown = {}) {
    this.commonJs = { id, exports };
  }

  /** As on Meteor, a module with no default export gives all its exports in place of one. */
  read(name: string): unknown {
    const exports = this.commonJs.exports as Exports | null | undefined;
    if (name === '*' || (name === 'default' && !(exports?.__esModule && name in exports))) return exports;
    return exports?.[name];
  }

  /** What `import()` gives. */
  namespace(): unknown {
    const exports = this.commonJs.exports as Exports | null | undefined;
    return exports?.__esModule ? exports : { ...exports, default: exports };
  }

  define(name: string, get: () => unknown): void {
    // Within a cycle, an export can be read before its declaration has run.
    const read = () => {
      try {
        return get();
      } catch {
        return undefined;
      }
    };
    Object.defineProperty(this.commonJs.exports, name, { get: read, enumerable: true, configurable: true });
  }

  /** A later follower with the same `key` replaces an earlier one, so nested imports do not pile up. */
  follow(key: string, importer: Module, bindings: Binding[], exportAll: boolean): void {
    const follower = { importer, bindings, values: [], exportAll };
    this.followers.set(key, follower);
    this.update(follower);
  }

  sync(): void {
    for (const follower of this.followers.values()) this.update(follower);
  }

  /** An importer may export what it imports, so news travels on. It stops where nothing changed. */
  private update({ importer, bindings, values, exportAll }: Follower): void {
    let changed = false;
    const isNews = (index: number, value: unknown) => {
      if (Object.is(values[index], value)) return false;
      values[index] = value;
      return (changed = true);
    };
    bindings.forEach(([name, set], index) => {
      const value = this.read(name);
      if (isNews(index, value)) set(value);
    });
    for (const [index, name] of exportAll ? Object.keys(this.commonJs.exports ?? {}).entries() : []) {
      if (name === 'default' || name === '__esModule') continue;
      if (!Object.hasOwn(importer.commonJs.exports as Exports, name)) {
        importer.define(name, () => this.read(name));
      }
      isNews(index, this.read(name));
    }
    if (changed) importer.sync();
  }
}
