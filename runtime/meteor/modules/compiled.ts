/** What compiled code and the loader agree on. */

/** The hidden global through which compiled code reaches the loop guard and the context carrier. */
export const RUNTIME = '$$bolide';

/** An imported name (`*` for the namespace), and the function that sets the importer's variable. */
export type Binding = [name: string, set: (value: unknown) => void];

/** One module's way to the loader. `import` and `export` compile to calls on it. */
export interface ModuleHandle {
  export(getters: [name: string, get: () => unknown][]): void;
  /** Evaluates a module and keeps `bindings` current. `site` tells this import from the file's others. */
  link(specifier: string, bindings: Binding[], site: number, exportAll: boolean): void;
  /** Tells importers that an export may have changed. Gives `value` back. */
  sync<Value>(value?: Value): Value | undefined;
  import(specifier: string): Promise<unknown>;
  require(specifier: string): unknown;
  readonly meta: { url: string };
  /** Settles once every import has finished its top-level `await`. `null` if none has one. */
  waiting: Promise<unknown> | null;
}
