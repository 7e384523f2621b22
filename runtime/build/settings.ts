/** Reads the text that becomes `Meteor.settings`. */
import type { JsonObject } from '../meteor/host.ts';
import { parseJson } from './compile/json.ts';
import { SourceError } from './compile/parse.ts';
import { decodeText } from './text.ts';
import type { FileContent } from './types.ts';

/** An empty file gives no settings. Throws a `SourceError`. */
export function parseSettings(content: FileContent): JsonObject {
  const settings = parseJson(decodeText(content).trimEnd() || '{}');
  if (typeof settings === 'object' && settings !== null && !Array.isArray(settings))
    return settings as JsonObject;
  throw new SourceError('Settings must be a JSON object, such as { "public": {} }.');
}
