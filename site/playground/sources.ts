/** The ways in which a browser hands over an app: a zip, a chosen folder, a dropped folder. */
import { ignoredPart } from '../../runtime/build/ignored.ts';
import { importProject, type Imported, type SourceFile } from '../../runtime/share/import.ts';
import { checkCount } from '../../runtime/share/rules.ts';
import { listZip } from '../../runtime/share/unzip.ts';

function sourceOf(path: string, file: Blob): SourceFile {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

export async function importZip(zip: File): Promise<Imported> {
  const imported = await importProject(await listZip(zip));
  return { ...imported, name: imported.name ?? zip.name.replace(/\.zip$/i, '') };
}

export function importChosenFolder(files: File[]): Promise<Imported> {
  return importProject(files.map((file) => sourceOf(file.webkitRelativePath, file)));
}

async function* childrenOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  // Each call gives one batch, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    yield* batch;
  }
}

/** It does not go into `node_modules` and the like. */
export async function importDropped(entries: FileSystemEntry[]): Promise<Imported> {
  const sources: SourceFile[] = [];
  async function visit(entry: FileSystemEntry): Promise<void> {
    const path = entry.fullPath.replace(/^\//, '');
    if (ignoredPart(path)) sources.push(sourceOf(path, new Blob()));
    else if (entry.isFile)
      sources.push(
        sourceOf(
          path,
          await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
        ),
      );
    else for await (const child of childrenOf(entry as FileSystemDirectoryEntry)) await visit(child);
    checkCount('This folder', sources.length);
  }
  for (const entry of entries) await visit(entry);
  return importProject(sources);
}
