/** The attributes of an element that hold template tags. One computation keeps them all. */
import { updateAttribute, updateAttributes, type AttributeTexts } from '../blaze/attributes.ts';
import { isTruthy } from '../blaze/builtins.ts';
import { isPromise } from '../blaze/cell.ts';
import { decode } from '../blaze/html.ts';
import { bind } from '../blaze/mount.ts';
import { toText } from '../blaze/serialize.ts';
import { withView, type View } from '../blaze/view.ts';
import { blockView, type Renderer } from './block-views.ts';
import { templateError } from './errors.ts';
import { evaluate } from './evaluate.ts';
import { printed, whenSettled } from './text-hole.ts';
import type { Attribute, Call, TreeNode } from './tree.ts';

/** `null` is no text at all, which leaves the attribute out. */
type Text = string | null;

/** A text that waits for a promise. Until then it is what it would be without that part. */
class Deferred {
  readonly now: Text;
  readonly later: PromiseLike<Text>;

  constructor(now: Text, later: PromiseLike<Text | Deferred>) {
    this.now = now;
    this.later = later.then(finalText);
  }
}

const textNow = (text: Text | Deferred): Text => (text instanceof Deferred ? text.now : text);
const finalText = (text: Text | Deferred) => (text instanceof Deferred ? text.later : text);
const join = (texts: Text[]): Text => (texts.every((text) => text === null) ? null : texts.join(''));

function textOfValue(value: unknown): Text | Deferred {
  return isPromise(value) ? new Deferred(null, value.then(printed)) : printed(value);
}

function textOfNode(node: TreeNode, view: View, renderer: Renderer): Text | Deferred {
  if (typeof node === 'string') return node;
  if (node.kind === 'reference') return decode(node.html);
  if (node.kind === 'value') return textOfValue(evaluate(node.call, view));
  if (node.kind === 'element' || node.kind === 'comment') return null;
  if (node.kind !== 'if' && node.kind !== 'unless') return toText(blockView(node, view, renderer), view);
  const branch = (condition: unknown) =>
    textOf(
      (isTruthy(condition) === (node.kind === 'if') ? node.content : node.otherwise) ?? [],
      view,
      renderer,
    );
  const condition = evaluate(node.argument, view);
  if (!isPromise(condition)) return branch(condition);
  return new Deferred(
    null,
    condition.then((settled) => withView(view, () => branch(settled))),
  );
}

function textOf(nodes: TreeNode[], view: View, renderer: Renderer): Text | Deferred {
  if (nodes.length === 1) return textOfNode(nodes[0]!, view, renderer);
  const texts = nodes.map((node) => textOfNode(node, view, renderer));
  const now = join(texts.map(textNow));
  const waits = texts.some((text) => text instanceof Deferred);
  return waits ? new Deferred(now, Promise.all(texts.map(finalText)).then(join)) : now;
}

const isAttributeName = (name: string) => /^[:_a-z][\w:.-]*$/i.test(name);

/** The attributes that `<a {{spread}}>` adds. */
function spreadOf(call: Call, view: View): [string, unknown][] {
  const value = evaluate(call, view);
  if (value == null || value === '' || value === false) return [];
  if (isPromise(value)) {
    throw templateError(
      'Asynchronous dynamic attributes are not supported. Use #let to unwrap them first.',
      call.at,
    );
  }
  const entries: [string, unknown][] =
    typeof value === 'object' ? Object.entries(value) : [[String(value), '']];
  const invalid = entries.find(([name]) => !isAttributeName(name));
  if (invalid) throw templateError(`Illegal HTML attribute name: ${invalid[0]}`, call.at);
  return entries;
}

export interface AttributeSources {
  attributes: Attribute[];
  spreads: Call[];
}

/** The text of each attribute now. `late` is given those that a promise completes. */
export function readAttributes(
  { attributes, spreads }: AttributeSources,
  view: View,
  renderer: Renderer,
  late?: (name: string, text: Text) => void,
): Map<string, Text> {
  const texts = new Map(attributes.map(([name, nodes]) => [name, textOf(nodes, view, renderer)]));
  for (const call of spreads) {
    for (const [name, value] of spreadOf(call, view)) {
      if (value != null) texts.set(name, textOfValue(Array.isArray(value) ? value.join('') : value));
    }
  }
  for (const [name, text] of texts) {
    if (!(text instanceof Deferred)) continue;
    texts.set(name, text.now);
    whenSettled(text.later, (settled) => late?.(name, settled as Text));
  }
  return texts as Map<string, Text>;
}

export function bindAttributes(
  element: Element,
  sources: AttributeSources,
  view: View,
  renderer: Renderer,
): void {
  let shown: Map<string, Text> | null = null;
  const late = (name: string, text: Text) => {
    updateAttribute(element, name, shown!.get(name)!, text);
    shown!.set(name, text);
  };
  bind(view, () => {
    const old: AttributeTexts | null = shown;
    updateAttributes(element, old, (shown = readAttributes(sources, view, renderer, late)));
  });
}
