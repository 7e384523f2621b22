/** `Meteor.settings` for `bolide run`: from a file, or else from `METEOR_SETTINGS`. */
import { existsSync, readFileSync } from 'node:fs';
import { SourceError } from '../../build/compile/parse.ts';
import type { ReadOptions } from '../../build/read-project.ts';
import { parseSettings } from '../../build/settings.ts';
import { encodingDoubt } from '../../build/text.ts';
import type { JsonObject } from '../../meteor/host.ts';
import { CliError } from '../command.ts';

export function readSettings(file: string | undefined, onDoubt?: ReadOptions['onDoubt']): JsonObject {
  if (file !== undefined && !existsSync(file)) throw new CliError(`There is no settings file ${file}.`);
  try {
    if (file === undefined) return parseSettings(process.env['METEOR_SETTINGS'] ?? '');
    const bytes = readFileSync(file);
    const doubt = encodingDoubt(bytes);
    if (doubt) onDoubt?.(file, doubt);
    return parseSettings(bytes);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new CliError(`${file ?? 'METEOR_SETTINGS'}:${error.line}:${error.column}: ${error.message}`);
  }
}
