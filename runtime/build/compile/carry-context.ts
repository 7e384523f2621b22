/**
 * Rewrites async functions so that the context follows them: see `meteor/context/carrier.ts`.
 * It adds no `await`, so the order of microtasks stays as written. The tree must keep parentheses.
 */
import type { AnyNode } from 'acorn';
import type { Edit, Edits } from './edits.ts';
import { afterDirectives, isFunction, unlabelled, type Visitor } from './walk.ts';

/** The variable that holds a function's carrier. Whoever allows top-level `await` defines it there. */
export const CARRIER = '$$c';

interface AsyncScope {
  generator: boolean;
  waits: boolean;
  /** Edits that are needed only if the function turns out to wait. */
  pending: [Edit, string][];
}

/** `newCarrier` is the code that makes a carrier. With `topLevel`, waits outside functions are rewritten too. */
export function carryContext(edits: Edits, newCarrier: string, topLevel: boolean): Visitor {
  const scopes: (AsyncScope | null)[] = [];

  function open(generator: boolean): () => void {
    const scope: AsyncScope = { generator, waits: false, pending: [] };
    scopes.push(scope);
    return () => {
      if (scope.waits) for (const [edit, text] of scope.pending) edit.text = text;
      scopes.pop();
    };
  }

  function around(node: AnyNode, before: string, after: string): () => void {
    edits.insert(node.start, before);
    return () => edits.insert(node.end, after);
  }

  /** What a node needs because of the place that it has in its parent. */
  function asPart(node: AnyNode, parent: AnyNode, scope: AsyncScope): (() => void) | void {
    const ifWaiting = (at: number, text: string) => void scope.pending.push([edits.insert(at, ''), text]);
    if (isFunction(parent) && parent.body === node) {
      const start = `const ${CARRIER}=${newCarrier};try{`;
      const end = `}finally{${CARRIER}.pause()}`;
      if (node.type === 'BlockStatement') {
        ifWaiting(afterDirectives(node), `;${start}`);
        return () => ifWaiting(node.end - 1, end);
      }
      ifWaiting(node.start, `{${start}return `);
      return () => ifWaiting(node.end, `${end}}`);
    }
    switch (parent.type) {
      case 'CatchClause':
        return parent.body === node ? ifWaiting(node.start + 1, `${CARRIER}.resume();`) : undefined;
      case 'TryStatement':
        return parent.finalizer === node ? ifWaiting(node.start + 1, `${CARRIER}.resume();`) : undefined;
      case 'AwaitExpression':
        return around(node, ` ${CARRIER}.pause(`, ')');
      case 'YieldExpression':
        return around(node, ` ${CARRIER}.${parent.delegate ? 'iterate' : 'pause'}(`, ')');
      case 'ReturnStatement':
        // An async generator awaits what it returns.
        if (!scope.generator) return;
        scope.waits = true;
        return around(node, ` ${CARRIER}.pause((`, '))');
      case 'ForOfStatement':
        if (parent.await && parent.right === node) return around(node, ` ${CARRIER}.iterate(`, ')');
        if (parent.await && parent.body === node) return around(node, `{${CARRIER}.resume();`, '}');
    }
  }

  function asWhole(node: AnyNode, parent: AnyNode, scope: AsyncScope): (() => void) | void {
    if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') {
      scope.waits = true;
      return around(node, `${CARRIER}.resume(`, node.argument ? ')' : ` ${CARRIER}.pause())`);
    }
    const loop = unlabelled(node);
    if (loop.type === 'ForOfStatement' && loop.await && parent.type !== 'LabeledStatement') {
      scope.waits = true;
      return around(node, 'try{', `}finally{${CARRIER}.resume()}`);
    }
  }

  return (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent) return topLevel ? open(false) : undefined;
    const scope = scopes.at(-1);
    const leavePart = scope && asPart(node, parent, scope);
    let leave: (() => void) | void | null;
    if (!isFunction(node)) leave = scope && asWhole(node, parent, scope);
    else if (node.async) leave = open(node.generator);
    else {
      scopes.push(null);
      leave = () => scopes.pop();
    }
    return () => {
      leave?.();
      leavePart?.();
    };
  };
}
