/** Packs the site's files for the wire. Brotli is too slow to do on request, so the build does it ahead. */
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { isImmutable } from '../../offline/release.ts';
import { packagePath } from '../paths.ts';

const COMPRESSIBLE = /^text\/|json|javascript|svg|ttf/;
/** All that a first preview waits for is smaller. Larger files would only slow the build. */
const MAX_BROTLI_BYTES = 300_000;

const brotliPath = (asset: string): string => packagePath(`dist/brotli/${basename(asset)}`);

export async function packAhead(): Promise<void> {
  mkdirSync(packagePath('dist/brotli'), { recursive: true });
  const assets = readdirSync(packagePath('dist/shell/assets')).filter((name) => /\.(js|css)$/.test(name));
  await Promise.all(
    assets.map(async (name) => {
      const body = readFileSync(packagePath(`dist/shell/assets/${name}`));
      if (body.length <= MAX_BROTLI_BYTES)
        await writeFile(brotliPath(name), await promisify(brotliCompress)(body));
    }),
  );
}

/** The encoding to send a file in, of those that the request accepts. */
export function encodingFor(path: string, type: string, accepted = ''): 'br' | 'gzip' | undefined {
  if (/\bbr\b/.test(accepted) && isImmutable(path) && existsSync(brotliPath(path))) return 'br';
  return COMPRESSIBLE.test(type) && /\bgzip\b/.test(accepted) ? 'gzip' : undefined;
}

export async function encode(path: string, body: Buffer, encoding: 'br' | 'gzip'): Promise<Buffer> {
  if (encoding === 'br') return readFileSync(brotliPath(path));
  return promisify(gzip)(body, { level: body.length > MAX_BROTLI_BYTES ? 4 : 9 });
}
