/** Joins the prebundled runtime's files into one script. Each file is read once, whoever needs it. */
import type { LibrarySource } from './types.ts';

/** For each library: the id of its entry chunk, and the files that define every chunk it needs. */
export type LibraryManifest = Record<string, { chunk: string; files: string[] }>;

/** The library through which the others are offered to an app. */
export const REGISTRY = 'registry';

/** A file is a run of calls to this, each with a chunk's id and its CommonJS factory. */
export const DEFINE = '$$define';

/** An id that no file defines is one of Node's own modules. */
const LOADER = `const $$factories=new Map,$$modules=new Map,${DEFINE}=(id,factory)=>$$factories.set(id,factory),
$$load=id=>{if(!$$factories.has(id))return require(id);
if(!$$modules.has(id)){const module={exports:{}};$$modules.set(id,module);$$factories.get(id)(module,module.exports,$$load)}
return $$modules.get(id).exports};`;

/** The script is one expression, whose value is the exports of `main`. */
export function createLibrarySource(
  manifest: LibraryManifest,
  read: (file: string) => Promise<string>,
): LibrarySource {
  const texts = new Map<string, Promise<string>>();

  function textOf(file: string): Promise<string> {
    if (!texts.has(file)) {
      const text = read(file);
      texts.set(file, text);
      text.catch(() => texts.delete(file));
    }
    return texts.get(file)!;
  }

  function entryOf(name: string): LibraryManifest[string] {
    if (Object.hasOwn(manifest, name)) return manifest[name]!;
    throw new Error(`The runtime has no library named ${name}.`);
  }

  const load = (name: string) => `$$load(${JSON.stringify(entryOf(name).chunk)})`;

  return {
    async script(main, libraries) {
      const names = libraries.length > 0 ? [main, REGISTRY, ...libraries] : [main];
      const files = await Promise.all([...new Set(names.flatMap((name) => entryOf(name).files))].map(textOf));
      const offers = libraries.map(
        (name) => `${load(REGISTRY)}.provideLibrary(${JSON.stringify(name)},()=>${load(name)});`,
      );
      return ['(function(){', LOADER, ...files, ...offers, `return ${load(main)}})()`].join('\n');
    },
  };
}

/** For a page: `folder` is the URL under which the files are served. */
export function fetchedLibraries(manifest: LibraryManifest, folder: string): LibrarySource {
  return createLibrarySource(manifest, async (file) => {
    const response = await fetch(new URL(file, folder)).catch(() => null);
    if (response?.ok) return response.text();
    throw new Error(`Could not load ${file}, a part of the runtime. Check the connection, then reload.`);
  });
}
