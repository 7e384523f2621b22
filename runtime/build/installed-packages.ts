/** An app's own `node_modules`, on disk. It heeds `exports` and, for a browser, `browser` and `module`. */
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import type { Side } from '../meteor/host.ts';
import { isNodeBuiltin } from '../meteor/modules/externals.ts';
import type { Request } from './compile/scan.ts';
import type { InstalledPackages } from './imports.ts';
import { isSecret } from './layout.ts';
import { isInside } from './read-project.ts';
import { decodeText } from './text.ts';

type Condition = Request['condition'];

/** Stands for a module that is left out for browsers. */
const EMPTY = 'node_modules/.empty.js';

const STUBS = 'node_modules/meteor-node-stubs';

function resolverFor(side: Side, condition: Condition) {
  const forBrowser = {
    conditionNames: ['browser', condition],
    mainFields: condition === 'import' ? ['browser', 'module', 'main'] : ['browser', 'main'],
    aliasFields: ['browser'],
  };
  return enhancedResolve.ResolverFactory.createResolver({
    fileSystem: fs as never,
    useSyncFileSystemCalls: true,
    extensions: ['.js', '.json', '.mjs', '.cjs'],
    symlinks: false,
    ...(side === 'client' ? forBrowser : { conditionNames: ['node', condition] }),
  });
}

const pathIn = (base: string, file: string) => relative(base, file).replaceAll('\\', '/');

/** `root` is the app's real path. */
export function installedPackages(root: string): InstalledPackages {
  const folder = join(root, 'node_modules');
  const resolvers = new Map<string, ReturnType<typeof resolverFor>>();

  /** Gives an absolute path, or `false` for a module that is left out. */
  function find(side: Side, specifier: string, from: string, condition: Condition): string | false | null {
    const key = `${side} ${condition}`;
    if (!resolvers.has(key)) resolvers.set(key, resolverFor(side, condition));
    // `events/` names the npm package, where `events` could be Node's own.
    const request = specifier.startsWith('/') ? root + specifier : specifier.replace(/^([\w-]+)\/$/, '$1');
    try {
      return resolvers.get(key)!.resolveSync({}, dirname(join(root, from)), request);
    } catch {
      return null;
    }
  }

  /** A package may be a link, as pnpm and `npm link` make them, but not to what the app keeps from clients. */
  function admit(file: string): string | null {
    if (!isInside(folder, file)) return null;
    const [real, realFolder] = [fs.realpathSync(file), fs.realpathSync(folder)];
    if (isInside(realFolder, real)) return `node_modules/${pathIn(realFolder, real)}`;
    return isInside(root, real) && isSecret(pathIn(root, real)) ? null : pathIn(root, file);
  }

  /** What `meteor-node-stubs`, which new apps depend on, gives a browser in place of a part of Node. */
  function findStub(specifier: string): string | false | null {
    const [name, map] = [specifier.replace(/^node:/, ''), join(root, STUBS, 'map.json')];
    if (!isNodeBuiltin(specifier) || !fs.existsSync(map)) return null;
    const stub = (JSON.parse(fs.readFileSync(map, 'utf8')) as Record<string, unknown>)[name];
    if (stub === null) return false;
    return typeof stub === 'string' ? find('client', stub, `${STUBS}/deps/${name}.js`, 'require') : null;
  }

  return {
    resolve(specifier, from, condition) {
      const file = find('client', specifier, from, condition) ?? findStub(specifier);
      return file === false ? EMPTY : file && admit(file);
    },
    locate: (specifier, from, condition) =>
      find('server', specifier, from, condition) ||
      find('server', specifier, from, condition === 'import' ? 'require' : 'import') ||
      null,
    read: (path) => (path === EMPTY ? '' : decodeText(fs.readFileSync(join(root, path)))),
  };
}
