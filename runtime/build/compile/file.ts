/** Compiles one file of any kind into a module. A fault in the file is a result, never an exception. */
import type { SourcePlace } from '../../meteor/host.ts';
import { isScript, isStyle, isTemplate } from '../layout.ts';
import { compileHtml } from '../spacebars/index.ts';
import { decodeText } from '../text.ts';
import type { FileContent } from '../types.ts';
import { parseJson } from './json.ts';
import { SourceError } from './parse.ts';
import { type CompiledScript, compileScript, type ScriptOptions, wrapModule } from './script.ts';
import { compileStaticHtml } from './static-html.ts';
import { stripTypes } from './typescript.ts';

export interface FileOptions extends ScriptOptions {
  /** Whether HTML is Spacebars, or plain as with the `static-html` package. */
  templating: boolean;
}

export interface CompiledFile extends CompiledScript {
  head?: string;
  templates?: { name: string; place: SourcePlace }[];
  css?: string;
}

function plainModule(body: string): CompiledScript {
  const scan = { requests: [], globals: new Map(), topLevelAwait: null, exportsAll: false };
  return { ...scan, exports: [], kind: 'plain', code: wrapModule(body) };
}

/** What stands in for a style sheet that the page has already. */
export const EMPTY_MODULE = wrapModule('');

async function compile(path: string, text: string, options: FileOptions): Promise<CompiledFile> {
  if (isScript(path)) return compileScript(/\.tsx?$/.test(path) ? await stripTypes(text) : text, options);
  if (path.endsWith('.json')) {
    // Parsed as JSON, since in an object literal `__proto__` would not be data.
    return plainModule(`module.exports=JSON.parse(${JSON.stringify(JSON.stringify(parseJson(text)))})`);
  }
  if (isStyle(path)) {
    const add = `document.head.appendChild(document.createElement("style")).textContent=${JSON.stringify(text)}`;
    return { ...plainModule(add), css: text };
  }
  if (!isTemplate(path))
    throw new SourceError('Only JavaScript, TypeScript, JSON, HTML and CSS can be imported.');
  const html = options.templating ? compileHtml(path, text) : compileStaticHtml(text);
  if (!html.ok) throw new SourceError(html.message, html.place.line, html.place.column);
  return { ...plainModule(html.code), head: html.head, templates: html.templates };
}

export async function compileFile(
  path: string,
  content: FileContent,
  options: FileOptions,
): Promise<CompiledFile | SourceError> {
  try {
    return await compile(path, decodeText(content), options);
  } catch (error) {
    if (error instanceof SourceError) return error;
    // Firefox has a class of its own for a full stack.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') {
      return new SourceError('This file is nested too deeply to compile.');
    }
    throw error;
  }
}
