/** Puts calls to the loop guard wherever code could run for ever: see `meteor/modules/loop-guard.ts`. */
import type { AnyNode, CallExpression } from 'acorn';
import { RUNTIME } from '../../meteor/modules/compiled.ts';
import type { Edits } from './edits.ts';
import { unlabelled, type Visitor } from './walk.ts';

const GUARD = `${RUNTIME}.guard`;

const isLoop = (node: AnyNode) => /^(?:For(?:In|Of)?|While|DoWhile)Statement$/.test(node.type);

/** A call that queues a microtask, or that calls a function it is inside. */
function mayRepeat({ callee }: CallExpression, ancestors: readonly AnyNode[]): boolean {
  const target = callee.type === 'MemberExpression' ? callee.property : callee;
  if (target.type !== 'Identifier') return false;
  if (/^(?:then|catch|finally|queueMicrotask|nextTick)$/.test(target.name)) return true;
  return ancestors.some(
    (node) => 'id' in node && node.id?.type === 'Identifier' && node.id.name === target.name,
  );
}

/** The guard's error names the line of its call, so that belongs beside the loop's head. */
function endOfHead(source: string, loop: AnyNode, body: AnyNode): number {
  let at = body.start;
  while (/\s/.test(source.charAt(at - 1))) at--;
  const lineStart = Math.max(loop.start, source.lastIndexOf('\n', at - 1));
  return source.slice(lineStart, at).includes('//') ? body.start : at;
}

export function guardLoops(edits: Edits): Visitor {
  return (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent) return;
    let closing = '';
    if (isLoop(parent) && 'body' in parent && parent.body === node) {
      edits.insert(endOfHead(edits.source, parent, node), `{${GUARD}.tick($$l);`);
      closing = '}';
    }
    if (isLoop(unlabelled(node)) && parent.type !== 'LabeledStatement') {
      edits.insert(node.start, `{const $$l=${GUARD}.clock;`);
      closing += '}';
    }
    const firstArgument = parent.type === 'CallExpression' && parent.arguments[0] === node;
    if (
      parent.type === 'AwaitExpression' ||
      (firstArgument && node.type !== 'SpreadElement' && mayRepeat(parent, ancestors))
    ) {
      edits.insert(node.start, ` ${GUARD}.pass(`);
      closing = ')';
    }
    return closing ? () => edits.insert(node.end, closing) : undefined;
  };
}
