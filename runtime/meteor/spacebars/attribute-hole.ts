/**
 * The attributes of an element that hold template tags. One computation keeps them all. As in Blaze,
 * they change together: while one waits for a promise, the element keeps those that it had.
 */
import { updateAttributes, type AttributeTexts } from '../blaze/attributes.ts';
import { isTruthy } from '../blaze/builtins.ts';
import { isPromise } from '../blaze/cell.ts';
import { decode } from '../blaze/html.ts';
import { bind } from '../blaze/mount.ts';
import { toText } from '../blaze/serialize.ts';
import type { View } from '../blaze/view.ts';
import { blockView, type Renderer } from './block-views.ts';
import { templateError } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { after, all, whenSettled, type Eventual } from './promises.ts';
import { printed } from './text-hole.ts';
import type { Attribute, Call, TreeNode } from './tree.ts';

/** `null` is no text at all, which leaves the attribute out. */
type Text = string | null;

const join = (texts: Text[]): Text => (texts.every((text) => text === null) ? null : texts.join(''));

function textOfNode(node: TreeNode, view: View, renderer: Renderer): Eventual<Text> {
  if (typeof node === 'string') return node;
  if (node.kind === 'reference') return decode(node.html);
  if (node.kind === 'value') return after(evaluate(node.call, view), printed);
  if (node.kind === 'element' || node.kind === 'comment') return null;
  if (node.kind !== 'if' && node.kind !== 'unless') return toText(blockView(node, view, renderer), view);
  return after(evaluate(node.argument, view), (condition) => {
    const branch = isTruthy(condition) === (node.kind === 'if') ? node.content : node.otherwise;
    return textOf(branch ?? [], view, renderer);
  });
}

function textOf(nodes: TreeNode[], view: View, renderer: Renderer): Eventual<Text> {
  if (nodes.length === 1) return textOfNode(nodes[0]!, view, renderer);
  return after(all(nodes.map((node) => textOfNode(node, view, renderer))), join);
}

const isAttributeName = (name: string) => /^[:_a-z][\w:.-]*$/i.test(name);

type Pair = [name: string, text: Text];

const pair = (name: string, text: Eventual<Text>): Eventual<Pair> => after(text, (now): Pair => [name, now]);

/** The attributes that `<a {{spread}}>` adds. */
function spreadOf(value: unknown, call: Call): Eventual<Pair[]> {
  if (value == null || value === '' || value === false) return [];
  const entries: [string, unknown][] =
    typeof value === 'object' ? Object.entries(value) : [[String(value), '']];
  const invalid = entries.find(([name]) => !isAttributeName(name));
  if (invalid) throw templateError(`Illegal HTML attribute name: ${invalid[0]}`, call.at);
  const print = (given: unknown) => printed(Array.isArray(given) ? given.join('') : given);
  return all(
    entries.filter(([, given]) => given != null).map(([name, given]) => pair(name, after(given, print))),
  );
}

export interface AttributeSources {
  attributes: Attribute[];
  spreads: Call[];
}

export function readAttributes(
  { attributes, spreads }: AttributeSources,
  view: View,
  renderer: Renderer,
): Eventual<AttributeTexts> {
  const named = all(attributes.map(([name, nodes]) => pair(name, textOf(nodes, view, renderer))));
  if (spreads.length === 0) return named;
  const added = spreads.map((call) => after(evaluate(call, view), (value) => spreadOf(value, call)));
  return after(all([named, ...added]), (lists) => [...new Map(lists.flat())]);
}

export function bindAttributes(
  element: Element,
  sources: AttributeSources,
  view: View,
  renderer: Renderer,
): void {
  let shown: AttributeTexts | null = null;
  /** Its fixed attributes, while the first of the others are awaited. */
  let withheld: Attr[] | undefined;
  const show = (texts: AttributeTexts) => {
    if (withheld) for (const attribute of withheld.splice(0)) element.setAttributeNodeNS(attribute);
    updateAttributes(element, shown, (shown = texts));
  };
  bind(view, () => {
    const texts = readAttributes(sources, view, renderer);
    if (!isPromise(texts)) return show(texts);
    if (!shown)
      withheld ??= [...element.attributes].map((attribute) => element.removeAttributeNode(attribute));
    whenSettled(texts as PromiseLike<AttributeTexts>, show);
  });
}
