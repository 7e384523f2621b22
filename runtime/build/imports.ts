/** Decides what an import names, and says what is available when it names nothing. */
import type { Side } from '../meteor/host.ts';
import { isNodeBuiltin, NPM_LIBRARIES } from '../meteor/modules/externals.ts';
import { folderOf, isPathSpecifier, joinPath, resolvePath } from '../meteor/modules/resolve.ts';
import type { Request } from './compile/scan.ts';
import { barrier } from './layout.ts';
import { findPackage, unknownPackageMessage } from './packages.ts';
import type { Project } from './project.ts';
import type { FileContent } from './types.ts';

/** An app's own `node_modules`, where there is a disk to hold one. */
export interface InstalledPackages {
  /** The file, as `node_modules/…`, that a browser gets for an import written in the file `from`. */
  resolve(specifier: string, from: string, condition: Request['condition']): string | null;
  read(path: string): FileContent;
  /** The absolute path of the file that Node itself would load. */
  locate(specifier: string, from: string, condition: Request['condition']): string | null;
}

export type Resolution =
  | { kind: 'file'; path: string }
  /** `location` is a file for Node to load. */
  | { kind: 'external'; library?: string; location?: string }
  /** `otherSide` is for what exists, but not on this side: shared code may import it under an `if`. */
  | { kind: 'missing'; message: string; otherSide?: boolean };

export const isInstalled = (path: string) => path.startsWith('node_modules/');

const MAX_SUGGESTIONS = 12;

function missingFile(specifier: string, from: string, { files }: Project): Resolution {
  const start = `Cannot find '${specifier}'`;
  const path = joinPath(from, specifier);
  if (path === null) return { kind: 'missing', message: `${start}: it leads out of the project.` };
  const folder = folderOf(path);
  const stemOf = (name: string) => name.replace(/^.*\/|\.[^./]*$/g, '').toLowerCase();
  const others = [...files.keys()].filter((other) => other !== from).sort();
  const namesakes = others.filter((other) => stemOf(other) === stemOf(path));
  const neighbours = others.filter((other) => folderOf(other) === folder);
  const list = (paths: string[]) =>
    paths
      .slice(0, MAX_SUGGESTIONS)
      .map((other) => `/${other}`)
      .join(', ');
  let hint = `There are no other files in /${folder}.`;
  if (namesakes.length > 0) hint = `Did you mean ${list(namesakes)}?`;
  else if (neighbours.length > 0) hint = `That folder has ${list(neighbours)}.`;
  return { kind: 'missing', message: `${start}. ${hint}` };
}

function resolveFile(specifier: string, from: string, side: Side, project: Project): Resolution {
  const path = resolvePath(from, specifier, (candidate) => project.files.has(candidate));
  if (path === null) return missingFile(specifier, from, project);
  const reason = barrier(path, side);
  if (reason === null) return { kind: 'file', path };
  return {
    kind: 'missing',
    message: `The ${side} cannot import '${specifier}': ${reason}.`,
    otherSide: true,
  };
}

function resolveMeteor(specifier: string, project: Project): Resolution {
  const name = specifier.split('/')[1]!;
  if (project.packages.includes(name)) {
    return { kind: 'external', library: name === 'jquery' || name === 'underscore' ? name : undefined };
  }
  const message = findPackage(name)
    ? `Cannot find '${specifier}': the package is not in this app. Add it with \`meteor add ${name}\`.`
    : unknownPackageMessage(name);
  return { kind: 'missing', message };
}

export function resolveImport(
  { specifier, condition }: Request,
  from: string,
  side: Side,
  project: Project,
  installed?: InstalledPackages,
): Resolution {
  if (specifier.startsWith('meteor/')) return resolveMeteor(specifier, project);
  if (isPathSpecifier(specifier) && !isInstalled(from) && !specifier.includes('node_modules/')) {
    return resolveFile(specifier, from, side, project);
  }
  if (side === 'server' && isNodeBuiltin(specifier))
    return { kind: 'external', library: NPM_LIBRARIES.get(specifier) };
  // Templates and plugins must share one jQuery, so an installed one is passed over.
  const found =
    specifier !== 'jquery' &&
    installed?.[side === 'client' ? 'resolve' : 'locate'](specifier, from, condition);
  if (found) return side === 'client' ? { kind: 'file', path: found } : { kind: 'external', location: found };
  if (NPM_LIBRARIES.has(specifier)) return { kind: 'external', library: NPM_LIBRARIES.get(specifier) };
  if (isNodeBuiltin(specifier)) {
    const message = `The client cannot import '${specifier}': it is a part of Node.`;
    return { kind: 'missing', message, otherSide: true };
  }
  const remedy = installed
    ? 'Install others with `npm install` in the app’s folder.'
    : 'To import a file of your own, start with ./ or /.';
  const message = `Cannot find '${specifier}'. The built-in npm packages are jquery, underscore and chart.js. ${remedy}`;
  return { kind: 'missing', message };
}
