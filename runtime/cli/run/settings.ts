/** `Meteor.settings` for `bolide run`: from a file, or else from `METEOR_SETTINGS`. */
import { existsSync, readFileSync } from 'node:fs';
import { SourceError } from '../../build/compile/parse.ts';
import { parseSettings } from '../../build/settings.ts';
import type { JsonObject } from '../../meteor/host.ts';
import { CliError } from '../command.ts';

export function readSettings(file: string | undefined): JsonObject {
  if (file !== undefined && !existsSync(file)) throw new CliError(`There is no settings file ${file}.`);
  try {
    return parseSettings(file === undefined ? (process.env['METEOR_SETTINGS'] ?? '') : readFileSync(file));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new CliError(`${file ?? 'METEOR_SETTINGS'}:${error.line}:${error.column}: ${error.message}`);
  }
}
