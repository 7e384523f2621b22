/** A project's `settings.json`, which stands for `meteor --settings`. */
import { decodeText } from '../../build/text.ts';
import type { Diagnostic, ProjectFiles } from '../../build/types.ts';
import type { JsonObject } from '../../meteor/host.ts';

const path = 'settings.json';

/** Browsers agree on no form for the place in a JSON error, but most give a line and column. */
function fault(message: string): Diagnostic {
  const [, line = 1, column = 1] = /line (\d+) column (\d+)/.exec(message) ?? [];
  const place = { path, line: Number(line), column: Number(column) };
  return { severity: 'error', message, place, sides: ['client', 'server'] };
}

/** `settings` is `null` when the file has a fault. */
export function readSettings(files: ProjectFiles): { settings: JsonObject | null; faults: Diagnostic[] } {
  try {
    const text = decodeText(files.get(path) ?? '');
    const settings: unknown = text.trim() === '' ? {} : JSON.parse(text);
    if (typeof settings === 'object' && settings !== null && !Array.isArray(settings)) {
      return { settings: settings as JsonObject, faults: [] };
    }
    return { settings: null, faults: [fault('Settings must be a JSON object, such as { "public": {} }.')] };
  } catch (error) {
    return {
      settings: null,
      faults: [fault(`The settings are not valid JSON. ${(error as Error).message}`)],
    };
  }
}
