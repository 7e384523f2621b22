/** Meteor's rules for what a file's place in the project means: who gets it, and when it loads. */
import type { Side } from '../meteor/host.ts';

const foldersOf = (path: string) => path.split('/').slice(0, -1);

const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);

export const isScript = (path: string) => /\.(?:[cm]?js|jsx|tsx?)$/.test(path) && !path.endsWith('.d.ts');

export const isTemplate = (path: string) => path.endsWith('.html');

export const isStyle = (path: string) => path.endsWith('.css');

export const isHidden = (path: string) => /(?:^|\/)\./.test(path);

/** Its top-level variables are globals, as old libraries expect. */
export const isCompatibility = (path: string) => /(?:^|\/)client\/compatibility\/.*\.js$/.test(path);

/** Why `side` can never have this file, or `null` if it can. */
export function barrier(path: string, side: Side): string | null {
  if (path.startsWith('private/')) return 'files in private/ are not code. The server reads them with Assets';
  if (path.startsWith('public/')) return 'files in public/ are not code. They are served by their URL';
  if (side === 'client') {
    return foldersOf(path).includes('server') ? 'files in a server/ folder never reach a client' : null;
  }
  if (foldersOf(path).includes('client')) return 'files in a client/ folder never reach the server';
  return isTemplate(path) || isStyle(path) ? 'HTML and CSS are for clients alone' : null;
}

/** Whether a file is kept from every visitor: the server's code, its assets, settings and hidden files. */
export function isSecret(path: string): boolean {
  if (path.startsWith('node_modules/')) return false;
  if (path.startsWith('public/')) return isHidden(path.replace(/^public\/\.well-known\//, ''));
  return (
    isHidden(path) || foldersOf(path).includes('server') || /^private\/|^settings[^/]*\.json$/.test(path)
  );
}

/** Whether a file loads without being imported, in an app with no `meteor.mainModule`. */
export function isEager(path: string): boolean {
  return !(
    isHidden(path) ||
    foldersOf(path).some((folder) => /^(?:imports|tests|node_modules)$/.test(folder)) ||
    /^(?:packages|programs|cordova-build-override|_build)\//.test(path) ||
    /^(?:mobile-config|rspack\.config)\.[cm]?js$/.test(path) ||
    /\.(?:app-)?(?:test|spec)s?\./.test(nameOf(path))
  );
}

/** Lower goes first. Each rule decides only where those before it tie. */
const ranks: ((path: string) => number)[] = [
  (path) => -isTemplate(path),
  (path) => -isCompatibility(path),
  (path) => +nameOf(path).startsWith('main.'),
  (path) => -foldersOf(path).includes('lib'),
  (path) => -foldersOf(path).length,
];

/** Templates first, `main.*` last, `lib/` early, deeper paths before shallower, and then by name. */
export function byLoadOrder(a: string, b: string): number {
  for (const rank of ranks) {
    if (rank(a) !== rank(b)) return rank(a) - rank(b);
  }
  const [first, second] = [a.replaceAll('/', '\0'), b.replaceAll('/', '\0')];
  return first < second ? -1 : +(first > second);
}
