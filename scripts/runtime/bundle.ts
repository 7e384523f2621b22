/**
 * Bundles the runtime into files of text. Every library comes from one code-split build, so that all
 * share one copy of each module, and chunks that are always needed together travel in one file.
 */
import { createHash } from 'node:crypto';
import { isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type OutputChunk, type Plugin, rolldown } from 'rolldown';
import { DEFINE, type LibraryManifest, REGISTRY } from '../../runtime/build/library-source.ts';
import { packagePath } from '../../runtime/cli/paths.ts';
import { contextPlugin } from './context-plugin.ts';
import { type Entry, FIRST_LIBRARIES, mains, optionals } from './entries.ts';

export interface RuntimeBundle {
  manifest: LibraryManifest;
  /** By name. A name changes when its text does. */
  files: Record<string, string>;
  /** Every source file that went in. */
  inputs: string[];
}

const entries: Record<string, Entry> = {
  ...mains,
  ...optionals,
  [REGISTRY]: 'runtime/meteor/modules/libraries.ts',
};

const slug = (name: string) => name.replace(/\W+/g, '-');

/** An entry given as text gets a name in this folder, from where its imports resolve. */
const inputOf = (name: string, entry: Entry) =>
  packagePath(typeof entry === 'string' ? entry : `scripts/runtime/${slug(name)}.entry.js`);

function resolver(): Plugin {
  const texts = new Map<string, string>();
  for (const [name, entry] of Object.entries(entries)) {
    if (typeof entry !== 'string') texts.set(inputOf(name, entry), entry.code);
  }
  return {
    name: 'bolide-entries',
    resolveId(id, importer = '') {
      if (texts.has(id)) return id;
      // For browsers, `ws` resolves to a stub. Only libraries that run on Node import it.
      if (id === 'ws') return fileURLToPath(import.meta.resolve('ws'));
      const forWs = /node_modules[\\/]ws[\\/]/.test(importer) && (isBuiltin(id) || !id.startsWith('.'));
      return id.startsWith('node:') || forWs ? { id, external: true } : null;
    },
    load: (id) => texts.get(id),
  };
}

function reachable(entry: OutputChunk, chunks: OutputChunk[]): Set<OutputChunk> {
  const found = new Set([entry]);
  for (const { imports, dynamicImports } of found) {
    for (const chunk of chunks)
      if ([...imports, ...dynamicImports].includes(chunk.fileName)) found.add(chunk);
  }
  return found;
}

/**
 * A chunk goes with the others that the same libraries need. The first libraries count before the
 * other mains, and those before the optional ones, so that a page starts with the fewest requests.
 */
function pack(chunks: OutputChunk[]): Omit<RuntimeBundle, 'inputs'> {
  const names = Object.keys(entries);
  const entryChunk = (name: string) => chunks.find((chunk) => chunk.isEntry && chunk.name === slug(name))!;
  const needs = new Map(names.map((name) => [name, reachable(entryChunk(name), chunks)]));
  const groups = new Map<string, OutputChunk[]>();
  for (const chunk of chunks) {
    // The registry's entry is a stub in front of a chunk that every side has.
    const like = chunk === entryChunk(REGISTRY) ? [...needs.get(REGISTRY)!].at(-1)! : chunk;
    const users = names.filter((name) => needs.get(name)!.has(like));
    const mainUsers = users.filter((name) => name in mains);
    const firstUsers = users.filter((name) => FIRST_LIBRARIES.includes(name));
    const key = [firstUsers, mainUsers, users].find(({ length }) => length > 0)!.join(' ');
    groups.set(key, [...(groups.get(key) ?? []), chunk]);
  }

  const files: Record<string, string> = {};
  const homes = new Map<OutputChunk, string>();
  for (const [key, group] of groups) {
    const text = group
      .map(({ fileName, code }) => `${DEFINE}("./${fileName}",function(module,exports,require){${code}\n});`)
      .join('\n');
    const hash = createHash('sha256').update(text).digest('hex').slice(0, 8);
    const file = `runtime-${key.includes(' ') ? 'shared' : slug(key)}-${hash}.js`;
    files[file] = text;
    for (const chunk of group) homes.set(chunk, file);
  }
  const describe = (name: string) => ({
    chunk: `./${entryChunk(name).fileName}`,
    files: [...new Set(Array.from(needs.get(name)!, (chunk) => homes.get(chunk)!))],
  });
  return { files, manifest: Object.fromEntries(names.map((name) => [name, describe(name)])) };
}

export async function bundleRuntime(): Promise<RuntimeBundle> {
  const build = await rolldown({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [slug(name), inputOf(name, entry)]),
    ),
    cwd: packagePath('.'),
    platform: 'browser',
    plugins: [resolver(), contextPlugin()],
    preserveEntrySignatures: 'allow-extension',
    transform: { target: 'es2023' },
    checks: { eval: false, pluginTimings: false },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  try {
    const { output } = await build.generate({
      format: 'cjs',
      exports: 'named',
      strict: true,
      entryFileNames: '[name]',
      chunkFileNames: '[hash:6]',
      // A console prints an object with the name of its class.
      minify: {
        compress: { keepNames: { class: true, function: false } },
        mangle: { keepNames: { class: true, function: false } },
      },
    });
    const chunks = output.filter((file) => file.type === 'chunk');
    return { ...pack(chunks), inputs: await build.watchFiles };
  } finally {
    await build.close();
  }
}
