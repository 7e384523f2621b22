/** An app's own `node_modules`, on disk. For a browser it heeds `exports`, `browser` and `module`. */
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import type { InstalledPackages } from './imports.ts';
import { isSecret } from './layout.ts';
import { isInside } from './read-project.ts';
import { decodeText } from './text.ts';

/** Stands for a module that a package's `browser` field leaves out. */
const EMPTY = 'node_modules/.empty.js';

function resolverFor(condition: 'import' | 'require') {
  return enhancedResolve.ResolverFactory.createResolver({
    fileSystem: fs as never,
    useSyncFileSystemCalls: true,
    conditionNames: ['browser', 'development', condition],
    mainFields: condition === 'import' ? ['browser', 'module', 'main'] : ['browser', 'main'],
    aliasFields: ['browser'],
    extensions: ['.js', '.json', '.mjs', '.cjs'],
    symlinks: false,
  });
}

/** `root` is the app's real path. */
export function installedPackages(root: string): InstalledPackages {
  const folder = join(root, 'node_modules');
  const resolvers = { import: resolverFor('import'), require: resolverFor('require') };
  const pathIn = (base: string, file: string) => relative(base, file).replaceAll('\\', '/');

  /** A package may be a link, as pnpm and `npm link` make them, but not to what the app keeps from clients. */
  function admit(file: string): string | null {
    if (!isInside(folder, file)) return null;
    const [real, realFolder] = [fs.realpathSync(file), fs.realpathSync(folder)];
    if (isInside(realFolder, real)) return `node_modules/${pathIn(realFolder, real)}`;
    return isInside(root, real) && isSecret(pathIn(root, real)) ? null : pathIn(root, file);
  }

  return {
    resolve(specifier, from, condition) {
      // `events/` names the npm package, where `events` could be Node's own.
      const request = specifier.replace(/^\//, `${root}/`).replace(/^([\w-]+)\/$/, '$1');
      try {
        const file = resolvers[condition].resolveSync({}, dirname(join(root, from)), request);
        return file === false ? EMPTY : admit(file);
      } catch {
        return null;
      }
    },
    read: (path) => (path === EMPTY ? '' : decodeText(fs.readFileSync(join(root, path)))),
    has(specifier) {
      try {
        return Boolean(createRequire(join(root, 'package.json')).resolve(specifier));
      } catch {
        return false;
      }
    },
  };
}
