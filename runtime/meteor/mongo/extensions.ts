/** Code that an app adds to every collection made from then on. */
import type { CollectionOptions } from './backend.ts';

type Extension = (this: object, name: string | null, options: CollectionOptions) => void;
type Method = (this: object, ...args: unknown[]) => unknown;

const extensions: Extension[] = [];
const prototypeMethods = new Map<string, Method>();
const staticMethods = new Map<string, Method>();

function checked<Value>(value: Value, what: string): Value {
  if (typeof value !== 'function') throw new Error(`${what} must be a function`);
  return value;
}

export function extend(collection: object, name: string | null, options: CollectionOptions): void {
  for (const extension of extensions) extension.call(collection, name, options);
  for (const [key, method] of prototypeMethods) Object.assign(collection, { [key]: method.bind(collection) });
}

/** `CollectionExtensions`, whose functions are also static methods of `Collection`. */
export function extensionsOf(Collection: object): object {
  const removeStaticMethod = (name: string): void => {
    if (staticMethods.delete(name)) Reflect.deleteProperty(Collection, name);
  };
  return {
    addExtension: (extension: Extension) => void extensions.push(checked(extension, 'Extension')),
    addPrototypeMethod: (name: string, method: Method) =>
      void prototypeMethods.set(name, checked(method, 'Prototype method')),
    addStaticMethod(name: string, method: Method) {
      staticMethods.set(name, checked(method, 'Static method'));
      Object.assign(Collection, { [name]: method });
    },
    removeExtension(extension: Extension) {
      if (extensions.includes(extension)) extensions.splice(extensions.indexOf(extension), 1);
    },
    removePrototypeMethod: (name: string) => void prototypeMethods.delete(name),
    removeStaticMethod,
    clearExtensions() {
      extensions.length = 0;
      prototypeMethods.clear();
      for (const name of staticMethods.keys()) removeStaticMethod(name);
    },
    getExtensions: () => [...extensions],
    getPrototypeMethods: () => new Map(prototypeMethods),
    getStaticMethods: () => new Map(staticMethods),
  };
}
