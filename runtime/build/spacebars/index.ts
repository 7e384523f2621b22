/** Compiles an app's HTML file. */
import type { SourcePlace } from '../../meteor/host.ts';

export type CompiledHtml =
  | { ok: true; code: string; head: string; templates: { name: string; place: SourcePlace }[] }
  | { ok: false; message: string; place: SourcePlace };

export function compileHtml(path: string, _text: string): CompiledHtml {
  return { ok: false, message: 'Templates cannot be compiled yet.', place: { path, line: 1, column: 1 } };
}
