/** Share links, written from the documented format and not with the site's own code. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';

interface Payload {
  files: Record<string, string>;
  binary?: Record<string, string>;
  clients?: number;
  open?: string;
}

/** Relative to the site's root. */
export function shareLink(payload: Payload, route = 'play'): string {
  return `${route}#v1=${deflateRawSync(JSON.stringify(payload)).toString('base64url')}`;
}

/** Every file of a folder, as text. */
export function filesOf(dir: string): Record<string, string> {
  const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(dir, path)).isFile(),
  );
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(dir, path), 'utf8')]),
  );
}
