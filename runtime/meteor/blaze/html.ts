/** Markup as values, for render functions written by hand: `HTML.P({ class: 'note' }, 'Hello')`. */
import { callable } from './callable.ts';
import { properName } from './element-names.ts';
import { placeholder, type Host, type Member } from './span.ts';
import type { Content, View } from './view.ts';

/** An attribute's value is content, or a function that gives content. */
export type Attributes = Record<string, Content>;

export class Tag {
  readonly tagName: string;
  readonly attrs: Attributes | null;
  readonly children: Content[];

  constructor(tagName: string, attrs: Attributes | null, children: Content[]) {
    this.tagName = tagName;
    this.attrs = attrs;
    this.children = children;
  }
}

class Holder {
  readonly value: string;

  constructor(value: string) {
    this.value = value;
  }
}

/** HTML that is trusted as it is. */
export class Raw extends Holder {}

export class Comment extends Holder {}

/** An entity, such as `&copy;`. */
export class CharRef {
  readonly html: string;
  readonly str: string;

  constructor({ html, str }: { html: string; str?: string }) {
    this.html = html;
    this.str = str ?? decode(html);
  }
}

/** A compiled piece of a template. */
export abstract class Compiled {
  /** Adds its live nodes to `members`. */
  abstract mount(view: View, host: Host, members: Member[]): void;
  /** The same as plain content, for a string. */
  abstract expand(view: View): Content;
}

/** The nodes of `html`, as the browser reads it inside `host`, without scripts. None has a parent. */
export function parse(html: string, host?: Host): ChildNode[] {
  const holder = document.createElement('template');
  const svg = host !== undefined && holdsSvg(host);
  holder.innerHTML = svg ? `<svg>${html}</svg>` : html;
  for (const script of holder.content.querySelectorAll('script')) script.remove();
  const nodes = [...(svg ? holder.content.firstChild! : holder.content).childNodes];
  for (const node of nodes) node.remove();
  return nodes.length > 0 ? nodes : [placeholder()];
}

const decoded = new Map<string, string>();

/** The browser knows every entity, so no table of them is shipped. */
export function decode(entity: string): string {
  if (!decoded.has(entity)) decoded.set(entity, parse(entity)[0]!.textContent!);
  return decoded.get(entity)!;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function holdsSvg(host: Node): boolean {
  return (host as Element).namespaceURI === SVG_NAMESPACE && (host as Element).localName !== 'foreignObject';
}

function getTag(name: string): (...args: Content[]) => Tag {
  return function (...args) {
    const hasAttributes = args[0] != null && Object.getPrototypeOf(args[0]) === Object.prototype;
    return new Tag(properName(name), hasAttributes ? (args.shift() as Attributes) : null, args);
  };
}

const named = { Tag, getTag, Raw: callable(Raw), Comment: callable(Comment), CharRef: callable(CharRef) };

/** Any name in capitals makes that element. */
export const HTML = new Proxy(named, {
  get: (target, key) =>
    typeof key === 'string' && /^[A-Z][A-Z\d_]*$/.test(key)
      ? getTag(key.replaceAll('_', '-'))
      : Reflect.get(target, key),
});
