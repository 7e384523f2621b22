import { Inflate } from 'fflate';

/** Deflate can grow about a thousandfold, so one slice overshoots a limit by at most 4 MB. */
const SLICE = 4096;

export type Inflated =
  { ok: true; bytes: Uint8Array } | { ok: false; fault: 'too-large' | 'cut-off' | 'damaged' };

/** Unpacks raw deflate data, and gives up as soon as it passes `limit` bytes. */
export function inflateWithin(packed: Uint8Array, limit: number): Inflated {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < packed.length; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
      if (size > limit) return { ok: false, fault: 'too-large' };
    }
  } catch (error) {
    // 0 is fflate's code for an unexpected end.
    return { ok: false, fault: (error as { code?: number }).code === 0 ? 'cut-off' : 'damaged' };
  }
  if (packed.length === 0) return { ok: false, fault: 'cut-off' };
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return { ok: true, bytes };
}
