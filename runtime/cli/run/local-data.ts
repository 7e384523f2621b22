/** The folder in which `bolide run` keeps an app's database, and the lock on it. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { isIgnoredPath } from '../../build/ignored.ts';
import { isInside } from '../../build/read-project.ts';
import { DatabaseFile } from '../../engines/node/storage/database-file.ts';
import { lockFolder } from '../../engines/node/storage/lock.ts';
import { SnapshotError } from '../../meteor/mongo/snapshot.ts';
import { CliError, printable } from '../command.ts';

/** It is not Meteor's `db`, so one app can be run by both. */
function localFolder(app: string): string {
  const folder = join(resolve(app, process.env['METEOR_LOCAL_DIR'] ?? '.meteor/local'), 'bolide');
  if (isInside(app, folder) && !isIgnoredPath(relative(app, folder).replaceAll('\\', '/'))) {
    throw new CliError(
      'METEOR_LOCAL_DIR must be outside the app, or its files would be taken for the app’s own.',
    );
  }
  try {
    mkdirSync(folder, { recursive: true });
    // The database holds password hashes, and not every app tells Git to leave `local` out.
    writeFileSync(join(folder, '.gitignore'), '*\n');
    return folder;
  } catch (error) {
    if (!/^(?:EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
  console.warn(
    printable(
      `Warning: ${folder} cannot be written, so this run's data will not be kept. Set METEOR_LOCAL_DIR to a folder that can.`,
    ),
  );
  const temporary = mkdtempSync(join(tmpdir(), 'bolide-'));
  process.on('exit', () => rmSync(temporary, { recursive: true, force: true }));
  return temporary;
}

/** With `reset`, the database starts empty. */
export async function openLocalData(
  app: string,
  reset: boolean,
): Promise<{ folder: string; database: DatabaseFile }> {
  const folder = localFolder(app);
  if (!(await lockFolder(folder)))
    throw new CliError(`Another \`bolide run\` is serving ${app}. Stop it first.`);
  const path = join(folder, 'database.jsonl');
  if (reset) rmSync(path, { force: true });
  try {
    return { folder, database: new DatabaseFile(path) };
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
    const remedy = error.reason === 'newer' ? 'Open it with a newer release' : 'Mend or delete that line';
    throw new CliError(
      `Cannot open the database ${path}. ${error.message} ${remedy}, or start afresh with --reset.`,
    );
  }
}
