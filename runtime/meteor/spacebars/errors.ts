import type { SourcePlace } from '../host.ts';
import { sourceUrl } from '../modules/place.ts';

/** An error whose stack points at a tag in the app's HTML, as any other points at a line of its code. */
export function templateError(message: string, { path, line, column }: SourcePlace): Error {
  const error = new Error(message);
  error.stack = `Error: ${message}\n    at ${sourceUrl(path)}:${line}:${column}`;
  return error;
}
