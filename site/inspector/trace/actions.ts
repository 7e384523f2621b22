/** Moves traces between the inspector and the user's disk. */
import { downloadFile } from '../../ui/files.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { count, formatBytes } from '../model/text.ts';
import type { Session } from '../session.svelte.ts';
import { readTrace, TraceError, writeTrace } from './format.ts';
import { replay } from './replay.ts';

/** Room for a full log, with every character escaped. */
const MAX_BYTES = 200_000_000;

export function exportTrace({ recording }: Session): void {
  downloadFile('ddp-trace.json', new Blob(writeTrace(recording)), 'application/json');
  const signedIn = recording.exchanges.calls.some(({ name }) => name === 'login' || name === 'createUser');
  const caution = signedIn ? ' They include a sign-in, with its token.' : '';
  toast(`Exported ${count(recording.store.size, 'frame')}.${caution}`);
}

export async function importTrace(session: Session, file: File): Promise<void> {
  try {
    if (file.size > MAX_BYTES) throw new TraceError(`A trace can be at most ${formatBytes(MAX_BYTES)}.`);
    const trace = readTrace(new Uint8Array(await file.arrayBuffer()));
    session.open({ name: file.name, ...(await replay(trace)) });
    session.controller.run({ filter: {} });
  } catch (error) {
    toast(`Could not open ${file.name}. ${(error as Error).message}`, { tone: 'error' });
  }
}
