/** Watches files for a command. */
import { relative } from 'node:path';
import { watch } from 'chokidar';
import { isIgnoredPath } from '../../build/ignored.ts';
import { printable } from '../command.ts';

/** A save is often several writes, and chokidar reports only the first in any 50 ms. */
const SETTLE_MS = 60;

/** Calls `changed` after each burst of changes in `folder` or to `others`. Settles once it is watching. */
export async function watchFolder(folder: string, others: string[], changed: () => void): Promise<void> {
  const ignored = (path: string) => isIgnoredPath(relative(folder, path).replaceAll('\\', '/'));
  const watcher = watch([folder, ...others], { ignoreInitial: true, followSymlinks: false, ignored });
  let timer: NodeJS.Timeout | undefined;
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(changed, SETTLE_MS);
  };
  watcher.on('all', soon);
  watcher.on('error', (error) => console.error(printable(`Some changes may go unnoticed: ${String(error)}`)));
  await new Promise<void>((ready) => watcher.once('ready', ready));
}
