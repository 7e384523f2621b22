/** Compiles one JavaScript file. Whatever is added shares a line with the source, so lines stay true. */
import { RUNTIME } from '../../meteor/modules/compiled.ts';
import type { ModuleKind } from '../types.ts';
import { CARRIER, carryContext } from './carry-context.ts';
import { Edits } from './edits.ts';
import { guardLoops } from './guard-loops.ts';
import { HANDLE, linkModules } from './link-modules.ts';
import { parseScript } from './parse.ts';
import { type Scan, scanner } from './scan.ts';
import { type Visitor, walk } from './walk.ts';

export const NEW_CARRIER = `new ${RUNTIME}.Carrier()`;

/** The guard opens a loop's body at the end of its head, before anything else can, so it must close it last. */
export const instrumentation = (edits: Edits): Visitor[] => [
  guardLoops(edits),
  carryContext(edits, NEW_CARRIER, true),
];

export interface ScriptOptions {
  /**
   * `module` has `require` and `module` in scope. `file` lacks them, as on Meteor before 1.3.
   * `global` has no scope of its own, as under `client/compatibility`.
   */
  scope: 'module' | 'file' | 'global';
  /** App code gets the loop guard and carries the context. npm packages do not. */
  instrument: boolean;
}

export interface CompiledScript extends Scan {
  code: string;
  kind: ModuleKind;
  exports: string[];
}

/** Wraps statements as a module. The inner function lets them declare a `module` of their own. */
export function wrapModule(body: string, start = 'function(){', end = '}', commonJs = true): string {
  const parameters = commonJs ? ',require,exports,module,__filename,__dirname' : '';
  return `(function(${HANDLE}${parameters}){return ${start}${body}\n${end}})`;
}

/** Throws a `SourceError`. */
export function compileScript(text: string, { scope, instrument }: ScriptOptions): CompiledScript {
  const source = text.replace(/^#!/, '//');
  const program = parseScript(source, scope !== 'global');
  const edits = new Edits(source);
  const linking = linkModules(edits, program);
  const scanning = scanner(source);
  walk(program, [
    ...(instrument ? instrumentation(edits) : []),
    ...(scope === 'global' ? [] : [linking.visitor]),
    scanning.visitor,
  ]);
  const facts = { ...scanning.result(), exports: linking.exports };
  const body = edits.toString();
  if (scope === 'global') return { ...facts, requests: [], kind: 'script', code: body };

  const strict = program.body.some((node) => 'directive' in node && node.directive === 'use strict');
  const mode = strict ? '"use strict";' : '';
  const header = linking.header();
  if (facts.topLevelAwait) {
    const wait = `if(${HANDLE}.waiting)${CARRIER}.resume(await ${CARRIER}.pause(${HANDLE}.waiting));`;
    const start = `async function(){${mode}const ${CARRIER}=${NEW_CARRIER};try{${header}${wait}`;
    return { ...facts, kind: 'async', code: wrapModule(body, start, `}finally{${CARRIER}.pause()}}`) };
  }
  // The loader holds the generator at `yield` until every import is ready.
  if (header) return { ...facts, kind: 'esm', code: wrapModule(body, `function*(){${mode}${header}yield;`) };
  return { ...facts, kind: 'plain', code: wrapModule(body, 'function(){', '}', scope === 'module') };
}
