/** The Spacebars compiler. Any text gives either code or one mistake with its place, in linear time. */
import type { SourcePlace } from '../../meteor/host.ts';
import { readFile } from './file.ts';
import { TemplateSyntaxError } from './scanner.ts';

export type CompiledHtml =
  | {
      ok: true;
      /** One statement that hands the file's templates and bodies to the global `Template`, or `''`. */
      code: string;
      /** The contents of the file's `<head>` elements. */
      head: string;
      templates: { name: string; place: SourcePlace }[];
    }
  | { ok: false; message: string; place: SourcePlace };

/** Compiles one HTML file of an app. */
export function compileHtml(path: string, text: string): CompiledHtml {
  try {
    const { file, head } = readFile(path, text);
    const empty = file.templates.length + file.bodies.length === 0;
    return {
      ok: true,
      code: empty ? '' : `Template.__define__(${JSON.stringify(file).replaceAll('<', '\\u003c')});`,
      head,
      templates: file.templates.map(({ name, at }) => ({ name, place: at })),
    };
  } catch (error) {
    if (!(error instanceof TemplateSyntaxError)) throw error;
    return { ok: false, message: error.message, place: error.at };
  }
}
