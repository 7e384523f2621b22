/** A project's `settings.json`, which stands for `meteor --settings`. */
import type { SourceError } from '../../build/compile/parse.ts';
import { parseSettings } from '../../build/settings.ts';
import type { Diagnostic, ProjectFiles } from '../../build/types.ts';
import type { JsonObject } from '../../meteor/host.ts';

const path = 'settings.json';

/** `settings` is `null` when the file has a fault. */
export function readSettings(files: ProjectFiles): { settings: JsonObject | null; faults: Diagnostic[] } {
  try {
    return { settings: parseSettings(files.get(path) ?? ''), faults: [] };
  } catch (error) {
    const { message, line, column } = error as SourceError;
    const place = { path, line, column };
    return { settings: null, faults: [{ severity: 'error', message, place, sides: ['client', 'server'] }] };
  }
}
