/**
 * Lists a zip from its directory, and unpacks an entry only when asked, to no more than its stated
 * size. fflate's own reader wants the whole archive in memory, `node_modules` and all, and checks no sums.
 */
import { decodeText } from '../build/text.ts';
import type { SourceFile } from './import.ts';
import { inflateWithin } from './inflate.ts';
import { ShareError } from './rules.ts';

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const MAX_DIRECTORY_BYTES = 64_000_000;
const [STORED, DEFLATED] = [0, 8];
/** What code page 437, the zip format's own, has from 0x80 on, as far as it has letters. */
const CP437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿';

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const crc32 = (bytes: Uint8Array): number =>
  ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff]! ^ (crc >>> 8), -1) >>> 0;
const damaged = (detail: string): ShareError => new ShareError(`This zip is damaged: ${detail}.`);
const view = async (zip: Blob, start: number, length: number): Promise<DataView> =>
  new DataView(await zip.slice(start, start + length).arrayBuffer());

/** macOS writes UTF-8 without saying so, so that is tried first. */
function entryName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) =>
      byte < 0x80 ? String.fromCharCode(byte) : byte === 0xe1 ? 'ß' : (CP437[byte - 0x80] ?? '_'),
    ).join('');
  }
}

async function readDirectory(zip: Blob): Promise<DataView> {
  const tail = await view(zip, Math.max(0, zip.size - 66_000), 66_000);
  let end = tail.byteLength - 22;
  while (end >= 0 && tail.getUint32(end, true) !== END) end--;
  if (end < 0) {
    const isZip = decodeText(new Uint8Array(await zip.slice(0, 2).arrayBuffer())) === 'PK';
    throw new ShareError(isZip ? 'This zip is cut off: its end is missing.' : 'This file is not a zip.');
  }
  let [size, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= 20 && tail.getUint32(end - 20, true) === END_64_LOCATOR) {
    const record = await view(zip, Number(tail.getBigUint64(end - 12, true)), 56);
    [size, start] = [Number(record.getBigUint64(40, true)), Number(record.getBigUint64(48, true))];
  }
  if (size > MAX_DIRECTORY_BYTES)
    throw new ShareError('This zip lists too many files. Leave out node_modules and .meteor/local.');
  return view(zip, start, size);
}

/** The unpacked size, the packed size and the offset. Those that do not fit are in a Zip64 extra field. */
function extent(entry: DataView, extraAt: number, extraEnd: number): [number, number, number] {
  let at = extraAt;
  while (at < extraEnd && entry.getUint16(at, true) !== 1) at += 4 + entry.getUint16(at + 2, true);
  let wide = at - 4;
  const field = (offset: number): number => {
    const value = entry.getUint32(offset, true);
    return value === 0xffffffff ? Number(entry.getBigUint64((wide += 8), true)) : value;
  };
  return [field(24), field(20), field(42)];
}

function readEntry(zip: Blob, entry: DataView): { file: SourceFile; length: number } {
  if (entry.getUint32(0, true) !== ENTRY) throw damaged('its list of files cannot be read');
  const extraAt = 46 + entry.getUint16(28, true);
  const extraEnd = extraAt + entry.getUint16(30, true);
  const path = entryName(new Uint8Array(entry.buffer, entry.byteOffset + 46, extraAt - 46));
  const [size, packedSize, offset] = extent(entry, extraAt, extraEnd);
  const method = entry.getUint16(10, true);

  async function read(): Promise<Uint8Array> {
    if (entry.getUint16(8, true) & 1)
      throw new ShareError('This zip needs a password. Unpack it, and import the folder.');
    if (method !== STORED && method !== DEFLATED)
      throw new ShareError(
        `${path} is packed in a way that cannot be read here. Unpack the zip, and import the folder.`,
      );
    const header = await view(zip, offset, 30);
    if (header.byteLength < 30 || packedSize > size * 2 + 1024)
      throw damaged(`${path} is not where it should be`);
    const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    const packed = new Uint8Array((await view(zip, start, packedSize)).buffer);
    const result =
      method === STORED || size === 0
        ? { ok: true, bytes: packed.subarray(0, size) }
        : inflateWithin(packed, size);
    if (!('bytes' in result) || crc32(result.bytes) !== entry.getUint32(16, true))
      throw damaged(`${path} does not unpack`);
    return result.bytes;
  }

  const isLink = (entry.getUint16(40, true) & 0xf000) === 0xa000;
  return { file: { path, size, isLink, read }, length: extraEnd + entry.getUint16(32, true) };
}

export async function listZip(zip: Blob): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  try {
    const { buffer } = await readDirectory(zip);
    for (let at = 0; at < buffer.byteLength;) {
      const { file, length } = readEntry(zip, new DataView(buffer, at));
      if (!/[\\/]$/.test(file.path)) files.push(file);
      at += length;
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of files cannot be read') : error;
  }
  return files;
}
