/** Gives the arguments of `{{#block}}` and `{{> inclusion}}` their meaning, and refuses those that have none. */
import type { BlockNode, Call, Expression, IncludeNode, TreeNode } from '../../meteor/spacebars/tree.ts';
import { combine, spell } from './expression.ts';

type Fail = (why: string) => never;

export function inclusion(call: Call, fail: Fail): IncludeNode {
  const { args, keywords } = call;
  const data = args.length + keywords.length > 0 ? combine(args, keywords, fail) : undefined;
  return { kind: 'include', template: { ...call, args: [], keywords: [] }, data };
}

export function block(
  call: Call,
  content: TreeNode[],
  otherwise: TreeNode[] | undefined,
  fail: Fail,
): BlockNode {
  const { args, keywords, at } = call;
  const kind = spell(call);
  const branches = { content, otherwise, at };
  if (kind === 'let') {
    if (args.length > 0 || keywords.length === 0)
      fail('{{#let}} takes names and values: {{#let name=value}}.');
    return { kind, keywords, ...branches };
  }
  if (kind !== 'if' && kind !== 'unless' && kind !== 'with' && kind !== 'each') {
    return { ...inclusion(call, fail), ...branches };
  }
  if (args.length + keywords.length === 0)
    fail(`{{#${kind}}} needs an argument, as in {{#${kind} something}}.`);
  if (kind !== 'each' || bareName(args[1]) !== 'in') {
    return { kind, argument: combine(args, keywords, fail), ...branches };
  }
  const variable = bareName(args[0]);
  if (!variable || args.length < 3)
    fail('Write this loop as {{#each item in list}}, with a plain name for the item.');
  return { kind, variable, argument: combine(args.slice(2), keywords, fail), ...branches };
}

function bareName(expression: Expression | undefined): string | undefined {
  const bare = expression?.kind === 'call' && expression.up === undefined && expression.path.length === 1;
  return bare ? expression.path[0] : undefined;
}
