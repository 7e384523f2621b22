/**
 * A span is a run of sibling nodes that changes as one. It holds nodes and smaller spans, and always
 * at least one node, so it knows its place without any markers. An empty text stands in for nothing.
 */
import { environment } from './environment.ts';

export type Member = ChildNode | Span;

/** A parent may take over how its elements come, move and go, for instance to animate them. */
interface UiHooks {
  insertElement?(element: Element, next: Node | null): void;
  moveElement?(element: Element, next: Node | null): void;
  removeElement?(element: Element): void;
}

export type Host = Node & ParentNode & { _uihooks?: UiHooks };

const LONG = 32;

export const placeholder = (): Text => document.createTextNode('');

export const isElement = (node: Node): node is Element => node.nodeType === 1;

export class Span {
  _members!: Member[];
  /** The parent of its nodes. It is known before they are put there. */
  _host!: Host;
  _attached = false;

  /** Called once its nodes are in their host. Inner spans hear first. */
  _announce(): void {
    this._attached = true;
    for (const member of this._members) if (member instanceof Span) member._announce();
  }

  /** False only while an outer span is still being built. */
  get _placed(): boolean {
    return this._attached || firstNode(this).parentNode !== null;
  }

  /** Puts `members` in the place of all that it holds. */
  _replace(members: Member[]): void {
    if (!this._placed) {
      this._members = members;
      return;
    }
    const marker = placeholder();
    if (!emptyHost(this, marker)) {
      this._host.insertBefore(marker, nodeAfter(this));
      for (const member of this._members) remove(member);
    }
    this._members = members;
    insert(this, this._host, marker);
    marker.remove();
    this._announce();
  }
}

export function firstNode(member: Member): ChildNode {
  while (member instanceof Span) member = member._members[0]!;
  return member;
}

export function lastNode(member: Member): ChildNode {
  while (member instanceof Span) member = member._members.at(-1)!;
  return member;
}

/** The node that follows the span in its host, or `null` if other code took its nodes away. */
export function nodeAfter(span: Span): ChildNode | null {
  const last = lastNode(span);
  return last.parentNode === span._host ? last.nextSibling : null;
}

export function nodesOf(member: Member, nodes: ChildNode[] = []): ChildNode[] {
  if (member instanceof Span) for (const inner of member._members) nodesOf(inner, nodes);
  else nodes.push(member);
  return nodes;
}

/** A long list that is all that its host holds goes in one step, which leaves only `marker`. Tells if it went. */
function emptyHost(span: Span, marker: Text): boolean {
  const host = span._host;
  if (span._members.length < LONG || host._uihooks) return false;
  const nodes = nodesOf(span);
  if (nodes.length !== host.childNodes.length || nodes.some((node) => node.parentNode !== host)) return false;
  if (environment.leaving) for (const node of nodes) if (isElement(node)) environment.leaving(node);
  host.replaceChildren(marker);
  return true;
}

export function insert(
  member: Member,
  host: Host,
  next: Node | null,
  hook: 'insertElement' | 'moveElement' = 'insertElement',
): void {
  if (member instanceof Span) for (const inner of member._members) insert(inner, host, next, hook);
  else if (host._uihooks?.[hook] && isElement(member)) host._uihooks[hook](member, next);
  else host.insertBefore(member, next);
}

export function remove(member: Member): void {
  if (member instanceof Span) {
    for (const inner of member._members) remove(inner);
    return;
  }
  if (!isElement(member)) return member.remove();
  environment.leaving?.(member);
  const hooks = (member.parentNode as Host | null)?._uihooks;
  if (hooks?.removeElement) hooks.removeElement(member);
  else member.remove();
}
