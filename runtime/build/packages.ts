/** The Meteor packages that exist here, and how `.meteor/packages` chooses among them. */
import { PACKAGES, type PackageInfo } from './catalogue.ts';
import { dialectOf, releaseOf } from './release.ts';
import { decodeText } from './text.ts';
import type { ProjectFiles } from './types.ts';

export { PACKAGES, type PackageInfo };

export const PACKAGES_PATH = '.meteor/packages';

const words = (text: string) => text.trim().split(/\s+/);

/** What `meteor create --blaze` lists. */
export const BLAZE_PACKAGES: readonly string[] = words(`
  meteor-base mobile-experience mongo blaze-html-templates jquery reactive-var tracker standard-minifier-css
  standard-minifier-js es5-shim ecmascript typescript shell-server hot-module-replacement blaze-hot`);

/** For a project with no `.meteor/packages`: a prototype, in which most snippets run as they are. */
export const DEFAULT_PACKAGES: readonly string[] = [
  ...BLAZE_PACKAGES,
  ...words('session reactive-dict check ejson random autopublish insecure'),
];

export interface ListedPackage {
  name: string;
  /** Its line in `.meteor/packages`, from 1. */
  line: number;
}

const byName = new Map(PACKAGES.map((info) => [info.name, info]));

export function findPackage(name: string): PackageInfo | undefined {
  return byName.get(name);
}

/** The name on one line of `.meteor/packages`, without its version or comment. It is empty if there is none. */
export function packageNameOn(line: string): string {
  return line.replace(/[#@].*/, '').trim();
}

/** The packages that a project asks for, known here or not. */
export function listedPackages(files: ProjectFiles): ListedPackage[] {
  const content = files.get(PACKAGES_PATH);
  const classic = dialectOf(releaseOf(files)) === 'classic';
  const defaults = classic ? ['meteor-platform', ...DEFAULT_PACKAGES] : DEFAULT_PACKAGES;
  const lines = content === undefined ? defaults : decodeText(content).split('\n');
  return lines
    .map((line, index) => ({ name: packageNameOn(line), line: index + 1 }))
    .filter(({ name }) => name);
}

function closure(names: Iterable<string>, next: (info: PackageInfo) => string[]): string[] {
  const found = new Set(['meteor', ...names].filter((name) => byName.has(name)));
  for (const name of found) for (const other of next(byName.get(name)!)) found.add(other);
  return [...found].sort();
}

/** The known ones among `names` and all that they imply: those whose exports Meteor makes global. */
export function impliedPackages(names: Iterable<string>): string[] {
  return closure(names, (info) => info.implies);
}

/** The known ones among `names`, with all that they imply or use: everything that is loaded. */
export function resolvePackages(names: Iterable<string>): string[] {
  return closure(names, (info) => [...info.implies, ...info.uses]);
}

/** Says that a package does not exist here, and which do. */
export function unknownPackageMessage(name: string): string {
  const available = PACKAGES.filter((info) => !info.internal).map((info) => info.name);
  return `The package ${name} is not available in Bolide. These are: ${available.join(', ')}.`;
}
