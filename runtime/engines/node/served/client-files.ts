/** Turns a client program into the three files that a browser loads. */
import { fingerprint } from '../../../build/hash.ts';
import type { ClientProgram, LibrarySource } from '../../../build/types.ts';
import type { JsonObject } from '../../../meteor/host.ts';
import { SCRIPT_PATH, STYLES_PATH, type PageStart, type Versions } from './page-api.ts';

export interface ClientFiles {
  html: string;
  script: string;
  css: string;
  versions: Versions;
}

const COMMENT_OR_IMPORT = /\/\*[^]*?(?:\*\/|$)|(@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;{]*;)/g;

/** A browser heeds `@import` only at the top of a sheet. */
function mergeStyles(styles: ClientProgram['styles']): string {
  const imports: string[] = [];
  const hoist = (match: string, rule?: string) => (rule ? (imports.push(rule), '') : match);
  const sheets = styles.map(({ css }) => css.replace(COMMENT_OR_IMPORT, hoist));
  return [...imports, ...sheets].join('\n');
}

/** With no program, the page only waits for one. Of `allSettings`, only `public` goes in. */
export async function clientFiles(
  built: ClientProgram | null,
  allSettings: JsonObject,
  libraries: LibrarySource,
): Promise<ClientFiles> {
  const runtime = await libraries.script('node-page', built?.libraries ?? []);
  const program = built && { ...built, hash: '', styles: [] };
  const settings = { public: allSettings['public'] ?? {} };
  const css = mergeStyles(built?.styles ?? []);
  const versions = {
    code: fingerprint(runtime + JSON.stringify([program, settings])),
    styles: fingerprint(css),
  };
  const start: PageStart = { program, settings, versions };
  const html = `<!DOCTYPE html>
<html>
<head>
<link rel="stylesheet" href="${STYLES_PATH}?${versions.styles}">
${built?.head ?? ''}
</head>
<body><script src="${SCRIPT_PATH}?${versions.code}"></script></body>
</html>
`;
  return {
    html,
    css,
    versions,
    script: `${runtime}.start(JSON.parse(${JSON.stringify(JSON.stringify(start))}));`,
  };
}
