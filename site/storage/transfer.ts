/** Carrying progress and drafts to another browser, by way of a file. */
import { downloadFile, pickFiles } from '../ui/files.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { readProgressFile } from './progress-file.ts';
import { progress } from './progress.ts';

export function exportProgress(): void {
  downloadFile('bolide-progress.json', JSON.stringify(progress.export(), null, 2), 'application/json');
}

export async function importProgress(): Promise<void> {
  const [file] = await pickFiles({ accept: '.json,application/json' });
  if (!file) return;
  try {
    const imported = await readProgressFile(file);
    progress.import(imported);
    const count = imported.steps.length;
    toast(`Imported your work on ${count} ${count === 1 ? 'step' : 'steps'}.`, { tone: 'ok' });
  } catch (error) {
    toast(`${(error as Error).message} Nothing was changed.`, { tone: 'error' });
  }
}
