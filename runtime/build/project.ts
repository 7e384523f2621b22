/** What a project's settings files say: its release, its packages and its main modules. */
import type { Dialect, Side } from '../meteor/host.ts';
import { resolvePath } from '../meteor/modules/resolve.ts';
import { parseJson } from './compile/json.ts';
import { SourceError } from './compile/parse.ts';
import { BOTH_SIDES, type Diagnostics } from './diagnostics.ts';
import { withoutIgnored } from './ignore.ts';
import { barrier } from './layout.ts';
import {
  findPackage,
  impliedPackages,
  listedPackages,
  PACKAGES_PATH,
  resolvePackages,
  unknownPackageMessage,
} from './packages.ts';
import { dialectOf, releaseOf } from './release.ts';
import { decodeText } from './text.ts';
import type { ProjectFiles } from './types.ts';

export interface Project {
  files: ProjectFiles;
  release: string;
  dialect: Dialect;
  /** Every package that is loaded. */
  packages: string[];
  /** Those among them whose exports are globals on Meteor. */
  directPackages: string[];
  /** A side's only entry, `false` if it has none, or `null` if its files load eagerly. */
  mainModule: Record<Side, string | false | null>;
}

const MANIFEST = 'package.json';

function declaredMainModule(files: ProjectFiles, diagnostics: Diagnostics): unknown {
  try {
    const manifest = parseJson(decodeText(files.get(MANIFEST) ?? '').trimEnd() || '{}');
    return (manifest as { meteor?: { mainModule?: unknown } } | null)?.meteor?.mainModule;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    diagnostics.error(BOTH_SIDES, { path: MANIFEST, line: error.line, column: error.column }, error.message);
  }
}

function mainModuleOf(declared: unknown, side: Side, files: ProjectFiles, diagnostics: Diagnostics) {
  const keys = side === 'server' ? ['server', 'os'] : ['modern', 'web.browser', 'client', 'web'];
  const bySide = declared as Record<string, unknown>;
  const isTable = typeof declared === 'object' && declared !== null;
  const entry = isTable ? keys.map((key) => bySide[key]).find((value) => value !== undefined) : declared;
  if (typeof entry !== 'string') return entry === false ? false : null;

  const path = resolvePath('', `/${entry}`, (candidate) => files.has(candidate));
  const fault = path === null ? 'there is no such file' : barrier(path, side);
  if (fault === null) return path;
  const lines = decodeText(files.get(MANIFEST)!).split('\n');
  const line =
    Math.max(
      0,
      lines.findIndex((text) => text.includes(JSON.stringify(entry))),
    ) + 1;
  diagnostics.error([side], { path: MANIFEST, line }, `The ${side}'s main module is ${entry}, but ${fault}.`);
  return false;
}

export function describeProject(allFiles: ProjectFiles, diagnostics: Diagnostics): Project {
  const files = withoutIgnored(allFiles);
  const release = releaseOf(files);
  const dialect = dialectOf(release);
  const listed = listedPackages(files);
  for (const { name, line } of listed) {
    if (!findPackage(name))
      diagnostics.error(BOTH_SIDES, { path: PACKAGES_PATH, line }, unknownPackageMessage(name));
  }
  const names = listed.map(({ name }) => name);
  // Before 0.6.5 the standard packages went unlisted. Later, Meteor itself brought these two for years.
  if (dialect === 'classic') names.push('underscore', 'jquery');
  if (/(?:^|@)0\./.test(release)) names.push('standard-app-packages');
  const declared = declaredMainModule(files, diagnostics);
  return {
    files,
    release,
    dialect,
    packages: resolvePackages(names),
    directPackages: impliedPackages(names),
    mainModule: {
      client: mainModuleOf(declared, 'client', files, diagnostics),
      server: mainModuleOf(declared, 'server', files, diagnostics),
    },
  };
}
