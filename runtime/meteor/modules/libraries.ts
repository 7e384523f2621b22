/** The optional libraries that this realm was given. Each is evaluated when it is first asked for. */

const loaders = new Map<string, () => unknown>();

/** The bundled runtime calls this for each library that it was asked to include. */
export function provideLibrary(name: string, load: () => unknown): void {
  let value: unknown;
  loaders.set(name, () => (value ??= load()));
}

/** A library's default export or, if it has none, all its exports. `undefined` if it was not provided. */
export function library(name: string): unknown {
  const exports = loaders.get(name)?.() as { default?: unknown } | undefined;
  return exports?.default ?? exports;
}
