/** Compiles a line typed into a console, so that it behaves as it would in a browser's own. */
import type { AnyNode, Program } from 'acorn';
import { RUNTIME } from '../../meteor/modules/compiled.ts';
import { CARRIER } from './carry-context.ts';
import { Edits } from './edits.ts';
import { HANDLE, linkModules } from './link-modules.ts';
import { boundNames } from './names.ts';
import { parseScript } from './parse.ts';
import { scanner } from './scan.ts';
import { instrumentation, NEW_CARRIER } from './script.ts';
import { type Visitor, walk } from './walk.ts';

/** Top-level declarations become assignments to globals, so that the next input can see and repeat them. */
function keepDeclarations(edits: Edits, program: Program): Visitor {
  return (node, ancestors) => {
    if (ancestors.at(-1) !== program) return;
    if (node.type === 'VariableDeclaration') {
      edits.replace(node.start, node.start + node.kind.length, ';void(');
      return () => edits.replace(node.declarations.at(-1)!.end, node.end, ');');
    }
    if (node.type === 'ClassDeclaration') {
      edits.insert(node.start, `;void(${boundNames(node)}=`);
      return () => edits.insert(node.end, ');');
    }
  };
}

function returnLast(edits: Edits, last: AnyNode | undefined): Visitor {
  return (node) => {
    if (node !== last || node.type !== 'ExpressionStatement') return;
    edits.insert(node.start, ';return(');
    return () => edits.replace(node.expression.end, node.end, ')');
  };
}

function compile(source: string): string {
  const program = parseScript(source);
  const scanning = scanner(source);
  walk(program, [scanning.visitor]);
  const waits = scanning.result().topLevelAwait !== null;

  const edits = new Edits(source);
  const linking = linkModules(edits, program, '');
  walk(program, [
    keepDeclarations(edits, program),
    returnLast(edits, waits ? program.body.at(-1) : undefined),
    ...instrumentation(edits),
    linking.visitor,
  ]);
  const names = program.body.flatMap(boundNames);
  const declarations = names.length > 0 ? `var ${names};` : '';
  const start = `${declarations}const ${HANDLE}=${RUNTIME}.shell;${linking.header()}void 0;`;
  if (!waits) return start + edits.toString();
  const functions = program.body.filter((node) => node.type === 'FunctionDeclaration').flatMap(boundNames);
  const publish = functions.map((name) => `globalThis.${name}=${name};`).join('');
  const body = `try{${publish}${edits.toString()}\n}finally{${CARRIER}.pause()}`;
  return `${start}(async()=>{const ${CARRIER}=${NEW_CARRIER};${body}})()`;
}

/**
 * Gives a script for indirect `eval` in a booted app. Its value is that of the last expression, as a
 * promise if the input has a top-level `await`. Input that does not parse comes back as it is, so
 * that `eval` reports the fault.
 */
export function compileSnippet(input: string): string {
  const readings = /^\s*\{[^]*\}\s*$/.test(input) ? [`(${input})`, input] : [input];
  for (const source of readings) {
    try {
      return compile(source);
    } catch {
      continue;
    }
  }
  return input;
}
