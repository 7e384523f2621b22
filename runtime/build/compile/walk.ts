/** One walk over a syntax tree, shared by every transform so that their edits nest. */
import type { AnyNode, Function as FunctionNode, Statement } from 'acorn';

/** Called on the way into a node. What it returns is called on the way out. */
export type Visitor = (node: AnyNode, ancestors: readonly AnyNode[]) => (() => void) | void;

function isNode(value: unknown): value is AnyNode {
  return typeof (value as AnyNode | null)?.type === 'string';
}

/** `ancestors` ends with the parent. Visitors enter in order and leave in reverse. */
export function walk(root: AnyNode, visitors: Visitor[]): void {
  const ancestors: AnyNode[] = [];
  function visit(node: AnyNode): void {
    const exits = visitors.map((visitor) => visitor(node, ancestors));
    ancestors.push(node);
    for (const child of Object.values(node)) {
      if (isNode(child)) visit(child);
      else if (Array.isArray(child)) for (const item of child) if (isNode(item)) visit(item);
    }
    ancestors.pop();
    while (exits.length > 0) exits.pop()?.();
  }
  visit(root);
}

export function isFunction(node: AnyNode | undefined): node is AnyNode & FunctionNode {
  const type = node?.type;
  return (
    type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression'
  );
}

/** Where code can be added at the top of a function's block: after `'use strict'` and its like. */
export function afterDirectives(block: { start: number; body: Statement[] }): number {
  const last = block.body.findLast((statement) => 'directive' in statement && statement.directive);
  return last?.end ?? block.start + 1;
}

/** The loop that a statement is, or that it labels. */
export function unlabelled(node: AnyNode): AnyNode {
  return node.type === 'LabeledStatement' ? unlabelled(node.body) : node;
}
