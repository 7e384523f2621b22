/** Makes a project a folder that Meteor's own tool runs. It adds what is missing, and leaves the code alone. */
import { Zip, ZipDeflate } from 'fflate';
import { listedPackages, PACKAGES_PATH, resolvePackages } from '../build/packages.ts';
import { CURRENT_RELEASE, RELEASE_PATH } from '../build/release.ts';
import { decodeText, toBytes } from '../build/text.ts';
import type { FileContent, ProjectFiles } from '../build/types.ts';

/** Meteor runs, and announces, each of its upgrade steps that an app does not list as finished. */
const FINISHED_UPGRADERS =
  `notices-for-0.9.0 notices-for-0.9.1 0.9.4-platform-file notices-for-facebook-graph-api-2
  1.2.0-standard-minifiers-package 1.2.0-meteor-platform-split 1.2.0-cordova-changes 1.2.0-breaking-changes
  1.3.0-split-minifiers-package 1.4.0-remove-old-dev-bundle-link 1.4.1-add-shell-server-package
  1.4.3-split-account-service-packages 1.5-add-dynamic-import-package 1.7-split-underscore-from-meteor-base
  1.8.3-split-jquery-from-blaze`.split(/\s+/);

/** Every Blaze app needs these from npm. */
const DEPENDENCIES = {
  '@babel/runtime': '^7.26.0',
  '@swc/helpers': '^0.5.17',
  jquery: '^3.7.1',
  'meteor-node-stubs': '^1.2.12',
};
/** These are built in here, and have to be installed there. */
const BUILT_IN = { 'chart.js': '^4.4.0', underscore: '^1.13.7' };

const lines = (items: string[]): string => items.map((item) => `${item}\n`).join('');

/** A name that works as a folder, a download and an npm package. */
export function folderName(name: string): string {
  const plain = name.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 60) ?? 'meteor-app'
  );
}

function neededDependencies(files: ProjectFiles): Record<string, string> {
  const code = [...files].flatMap(([path, text]) =>
    /\.[cm]?[jt]s$/.test(path) && typeof text === 'string' ? text : [],
  );
  const isImported = (name: string): boolean => {
    const pattern = new RegExp(`(?:from|import|require)\\s*\\(?\\s*['"]${name}['"/]`);
    return code.some((text) => pattern.test(text));
  };
  return {
    ...DEPENDENCIES,
    ...Object.fromEntries(Object.entries(BUILT_IN).filter(([name]) => isImported(name))),
  };
}

/** No `mainModule` is added: it would change which files load. */
function packageJson(files: ProjectFiles, name: string): FileContent {
  const own = files.get('package.json');
  const needed = neededDependencies(files);
  let manifest: { dependencies?: object } = {};
  try {
    manifest =
      own === undefined
        ? { name, private: true, scripts: { start: 'meteor run' } }
        : { ...JSON.parse(decodeText(own)) };
  } catch {
    // The build has already pointed at the slip, and the file is the learner's to mend.
    return own as FileContent;
  }
  if (own !== undefined && Object.keys(needed).every((key) => key in { ...manifest.dependencies }))
    return own;
  return `${JSON.stringify({ ...manifest, dependencies: { ...needed, ...manifest.dependencies } }, null, 2)}\n`;
}

/** Without version pins. Meteor's own Blaze does not start without jQuery. */
function packageList(files: ProjectFiles): string {
  const names = listedPackages(files).map(({ name }) => name);
  const text = decodeText(files.get(PACKAGES_PATH) ?? lines(names)).replace(
    /^([ \t]*[\w:.-]+)@[^\s#]+/gm,
    '$1',
  );
  const loaded = resolvePackages(names);
  return loaded.includes('blaze') && !loaded.includes('jquery') ? lines([text.trimEnd(), 'jquery']) : text;
}

export function meteorApp(project: ProjectFiles, name: string): ProjectFiles {
  const files = new Map<string, FileContent>([
    [RELEASE_PATH, lines([CURRENT_RELEASE])],
    ['.meteor/platforms', lines(['server', 'browser'])],
    ['.meteor/.finished-upgraders', lines(FINISHED_UPGRADERS)],
    ['.meteor/.gitignore', lines(['local'])],
    ...project,
    [PACKAGES_PATH, packageList(project)],
    ['package.json', packageJson(project, folderName(name))],
  ]);
  // Meteor picks the versions that suit the release, and gives each app an id of its own.
  files.delete('.meteor/versions');
  files.delete('.meteor/.id');
  return files;
}

/** The app is inside one folder, so unpacking it scatters nothing. */
export function exportZip(project: ProjectFiles, name: string): Blob {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  for (const [path, content] of meteorApp(project, name)) {
    const entry = new ZipDeflate(`${folderName(name)}/${path}`);
    zip.add(entry);
    entry.push(toBytes(content), true);
  }
  zip.end();
  return new Blob(chunks, { type: 'application/zip' });
}
