/**
 * The part of an element that never changes is built once, and cloned for each use. What is left
 * to fill in is a list of holes, each found by the child indexes that lead to it.
 */
import { createElement, isProperty, isScriptUrl, writeAttribute } from '../blaze/attributes.ts';
import { decode } from '../blaze/html.ts';
import type { AttributeSources } from './attribute-hole.ts';
import type { Attribute, BlockNode, ElementNode, TreeNode, ValueNode } from './tree.ts';

export type Filling = ValueNode | BlockNode | ({ kind: 'attributes' } & AttributeSources);

export interface Skeleton {
  /** A hole between nodes holds an empty text. */
  root: ChildNode;
  /** In the order of the template's text. */
  holes: { path: number[]; filling: Filling }[];
  /** The indexes of the holes between nodes, in the order in which their elements end. */
  completion: number[];
}

export const isDynamic = (node: TreeNode): node is ValueNode | BlockNode =>
  typeof node !== 'string' && node.kind !== 'element' && node.kind !== 'comment' && node.kind !== 'reference';

const isText = (node: TreeNode | undefined) => typeof node === 'string' || node?.kind === 'reference';

const textOf = (nodes: TreeNode[]) =>
  nodes
    .map((node) => (typeof node === 'string' ? node : node.kind === 'reference' ? decode(node.html) : ''))
    .join('');

/** Joins neighbouring texts and entities, so that each item stands for one node. */
export function joinTexts(nodes: TreeNode[]): TreeNode[] {
  const joined: TreeNode[] = [];
  for (const node of nodes) {
    if (!isText(node)) joined.push(node);
    else joined.push(textOf(isText(joined.at(-1)) ? [joined.pop()!, node] : [node]));
  }
  return joined;
}

let inert: Document | undefined;

/** `host` tells whether the node is to stand in SVG. */
export function buildSkeleton(top: TreeNode, host: Node): Skeleton {
  // In this document no image loads and no script runs.
  const owner = (inert ??= document.createElement('template').content.ownerDocument);
  const holes: Skeleton['holes'] = [];
  const completion: number[] = [];

  function build(node: TreeNode, parent: Node, path: number[]): ChildNode {
    if (typeof node === 'string') return owner.createTextNode(node);
    if (node.kind === 'comment') return owner.createComment(node.text);
    if (node.kind !== 'element') return owner.createTextNode('');
    const element = createElement(node.name, parent, owner);
    const { fixed, live, children } = sortOut(node);
    for (const [name, value] of fixed) writeAttribute(element, name, textOf(value));
    if (live.length + node.spreads.length > 0) {
      holes.push({ path, filling: { kind: 'attributes', attributes: live, spreads: node.spreads } });
    }
    const own: number[] = [];
    joinTexts(children).forEach((child, index) => {
      if (isDynamic(child)) own.push(holes.push({ path: [...path, index], filling: child }) - 1);
      element.append(build(child, element, [...path, index]));
    });
    for (const hole of own) completion.push(hole);
    return element;
  }

  return { root: build(top, host, []), holes, completion };
}

/** The node of each hole in a clone. Each search goes on from the last, so no node is passed twice. */
export function findHoles(clone: ChildNode, holes: Skeleton['holes']): ChildNode[] {
  const trail = [clone];
  let last: number[] = [];
  return holes.map(({ path }) => {
    let onTrail = true;
    for (let depth = 0; depth < path.length; depth++) {
      onTrail &&= depth < last.length;
      let node = onTrail ? trail[depth + 1]! : trail[depth]!.firstChild!;
      for (let index = onTrail ? last[depth]! : 0; index < path[depth]!; index++) node = node.nextSibling!;
      onTrail &&= last[depth] === path[depth];
      trail[depth + 1] = node;
    }
    last = path;
    return trail[path.length]!;
  });
}

function hasTags(node: TreeNode): boolean {
  if (typeof node === 'string' || node.kind !== 'element') return isDynamic(node);
  const { attributes, spreads, children } = node;
  return (
    spreads.length > 0 || attributes.some(([, value]) => value.some(isDynamic)) || children.some(hasTags)
  );
}

/** Tells the attributes that a clone can carry from those that each use must set. */
function sortOut(node: ElementNode): { fixed: Attribute[]; live: Attribute[]; children: TreeNode[] } {
  const hasValue = node.name === 'textarea' && node.children.length > 0;
  const all: Attribute[] = hasValue ? [...node.attributes, ['value', node.children]] : node.attributes;
  // Blaze parses an element with no template tags as HTML. On any other, even fixed attributes get its care.
  const needsCare = ([name, value]: Attribute) =>
    isProperty(node.name, name) || isScriptUrl(name, textOf(value));
  const isLive = ([name, value]: Attribute) =>
    node.spreads.length > 0 ||
    value.some(isDynamic) ||
    (needsCare([name, value]) && (node.name === 'textarea' || hasTags(node)));
  return {
    fixed: all.filter((attribute) => !isLive(attribute)),
    live: all.filter(isLive),
    children: hasValue ? [] : childrenOf(node),
  };
}

/** On Meteor a `<pre>` with no template tags goes through the browser's parser, which drops a first line break. */
function childrenOf({ name, children }: ElementNode): TreeNode[] {
  const [first, ...rest] = children;
  const drops = name === 'pre' && typeof first === 'string' && !children.some(hasTags);
  return drops ? [first.replace(/^\n/, ''), ...rest] : children;
}
