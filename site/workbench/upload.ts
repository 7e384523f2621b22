/** Adds files from the user's disk to a project, never in place of one that is there. */
import { encodingDoubt, toFileContent } from '../../runtime/build/text.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { folderOf, pathProblem, tidyPath } from './paths.ts';
import type { Workspace } from './workspace.svelte.ts';

export const MAX_UPLOAD_BYTES = 5_000_000;

async function uploadFile(workspace: Workspace, file: File, into: string | null): Promise<void> {
  if (file.size > MAX_UPLOAD_BYTES) throw new Error(`A file can have at most ${MAX_UPLOAD_BYTES / 1e6} MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error('It is a folder, or cannot be read.');
  });
  const content = toFileContent(file.name, new Uint8Array(bytes));
  const isAsset = typeof content !== 'string' || file.type.startsWith('image/');
  const path = tidyPath((into ?? (isAsset ? 'public/' : folderOf(workspace.open ?? ''))) + file.name);
  const problem = pathProblem(path, workspace.files.keys());
  if (problem) throw new Error(problem);
  workspace.write(path, content);
  workspace.show(path);
  const doubt = typeof content === 'string' && encodingDoubt(new Uint8Array(bytes));
  if (doubt) toast(`${path} was added. ${doubt}`, { tone: 'warn' });
}

/** With no folder given, pictures and other binary files go to `public/`, and text beside the open file. */
export async function uploadFiles(workspace: Workspace, files: File[], into: string | null): Promise<void> {
  for (const file of files) {
    await uploadFile(workspace, file, into).catch((error: Error) =>
      toast(`${file.name} was not added. ${error.message}`, { tone: 'error' }),
    );
  }
}
