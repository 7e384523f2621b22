import type { ProjectFiles } from '../../runtime/build/types.ts';
import { downloadFile } from '../ui/files.ts';

/** Saves a project as a zip that Meteor runs. */
export async function downloadZip(files: ProjectFiles, name: string): Promise<void> {
  const { exportZip, folderName } = await import('../../runtime/share/export.ts');
  downloadFile(`${folderName(name)}.zip`, exportZip(files, name), 'application/zip');
}
