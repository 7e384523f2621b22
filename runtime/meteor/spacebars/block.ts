/** A run of compiled nodes as content. To mount it is to clone its skeletons and bind their holes. */
import { isPromise } from '../blaze/cell.ts';
import { CharRef, Comment, Compiled, holdsSvg, Raw, Tag } from '../blaze/html.ts';
import { mountChild } from '../blaze/mount.ts';
import { insert, placeholder, type Host, type Member, type Span } from '../blaze/span.ts';
import { constant, type Content, type RenderFunction, type View } from '../blaze/view.ts';
import { bindAttributes, readAttributes } from './attribute-hole.ts';
import { blockView } from './block-views.ts';
import { evaluate } from './evaluate.ts';
import { SafeString } from './index.ts';
import { buildSkeleton, findHoles, isDynamic, joinTexts, type Skeleton } from './skeleton.ts';
import { printed, TextHole } from './text-hole.ts';
import type { BlockNode, TreeNode, ValueNode } from './tree.ts';

const renderers = new WeakMap<TreeNode[], RenderFunction>();

/** The render function of `nodes`. It is the same each time, and so are its skeletons. */
export function renderer(nodes: TreeNode[]): RenderFunction {
  let render = renderers.get(nodes);
  if (!render) {
    const block = new Block(nodes);
    renderers.set(nodes, (render = constant(() => block)));
  }
  return render;
}

type Part = Skeleton | ValueNode | BlockNode;

class Block extends Compiled {
  readonly #nodes: TreeNode[];
  /** Its parts in HTML, and its parts in SVG. */
  readonly #plans: [Part[]?, Part[]?] = [];

  constructor(nodes: TreeNode[]) {
    super();
    this.#nodes = nodes;
  }

  mount(view: View, host: Host, members: Member[]): void {
    const plan = (this.#plans[holdsSvg(host) ? 1 : 0] ??= joinTexts(this.#nodes).map((node) =>
      isDynamic(node) ? node : buildSkeleton(node, host),
    ));
    for (const part of plan) {
      if ('root' in part) members.push(instantiate(part, view));
      else if (part.kind === 'value') members.push(new TextHole(part, view, host, placeholder()));
      else members.push(mountChild(blockView(part, view, renderer), view, host));
    }
  }

  expand(view: View): Content {
    return this.#nodes.map((node) => expandNode(node, view));
  }
}

function instantiate({ root, holes, completion }: Skeleton, view: View): ChildNode {
  const clone = document.importNode(root, true);
  // Filling a hole shifts its siblings, so all are found first.
  const nodes = findHoles(clone, holes);
  const spans = holes.map(({ filling }, index): Span | void => {
    const node = nodes[index]!;
    if (filling.kind === 'attributes') return bindAttributes(node as Element, filling, view, renderer);
    const host = node.parentNode!;
    if (filling.kind === 'value') return new TextHole(filling, view, host, node as Text);
    const child = mountChild(blockView(filling, view, renderer), view, host);
    insert(child, host, node);
    node.remove();
    return child;
  });
  for (const index of completion) spans[index]!._announce();
  return clone;
}

function expandNode(node: TreeNode, view: View): Content {
  if (typeof node === 'string') return node;
  if (node.kind === 'reference') return new CharRef(node);
  if (node.kind === 'comment') return new Comment(node.text);
  if (node.kind === 'element') {
    const texts = readAttributes(node, view, renderer);
    const attributes = isPromise(texts) ? null : Object.fromEntries(texts);
    return new Tag(node.name, attributes, [renderer(node.children).call(view)]);
  }
  if (node.kind !== 'value') return blockView(node, view, renderer);
  const value = evaluate(node.call, view);
  const text = isPromise(value) ? null : printed(value);
  return text !== null && (node.raw || value instanceof SafeString) ? new Raw(text) : text;
}
