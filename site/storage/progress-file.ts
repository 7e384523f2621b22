/** Reads an exported progress file, however it has been saved since. */
import { decodeText } from '../../runtime/build/text.ts';
import { ProgressFile, readFormat } from './formats.ts';

export const MAX_FILE_BYTES = 20_000_000;
export const MAX_STEPS = 1000;

/** Rejects with a message for the learner. */
export async function readProgressFile(file: File): Promise<ProgressFile> {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(`${file.name} is larger than ${MAX_FILE_BYTES / 1e6} MB, the most for a progress file.`);
  }
  const reading = readFormat(ProgressFile, decodeText(new Uint8Array(await file.arrayBuffer())));
  if (!reading.ok) {
    const verdict =
      reading.fault === 'newer' ? 'comes from a newer release of Bolide' : 'is not a Bolide progress file';
    throw new Error(`${file.name} ${verdict}: ${reading.detail}.`);
  }
  if (reading.value.steps.length > MAX_STEPS)
    throw new Error(`${file.name} has more than ${MAX_STEPS} steps.`);
  return reading.value;
}
