/** Renders content to a string, with no DOM. It is reactive as a whole, in the caller's computation. */
import { Tracker } from '../tracker/index.ts';
import type { AttributeTexts } from './attributes.ts';
import { isVoid } from './element-names.ts';
import { CharRef, Comment, Compiled, Raw, Tag, type Attributes } from './html.ts';
import { asView } from './template.ts';
import { withView, type Content, type View } from './view.ts';

const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const escapeAttribute = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

export const isPrintable = (content: Content): content is string | number | boolean =>
  typeof content === 'string' || typeof content === 'number' || typeof content === 'boolean';

export function toHtml(content: Content, view: View | null): string {
  return write(content, view, true) ?? '';
}

/** The plain text of `content`, or `null` when there is none at all, not even an empty string. */
export function toText(content: Content, view: View | null): string | null {
  return write(content, view, false);
}

/** The text of each attribute, or `null` for one that is absent. */
export function attributeTexts(attributes: Attributes, view: View | null): AttributeTexts {
  return Object.entries(attributes).map(([name, source]) => {
    const value: Content = typeof source === 'function' ? source() : source;
    return [name, value === false ? null : toText(value, view)];
  });
}

function write(content: Content, view: View | null, html: boolean): string | null {
  if (content == null) return null;
  if (isPrintable(content)) return html ? escapeText(String(content)) : String(content);
  if (Array.isArray(content)) {
    const parts = content.map((part) => write(part, view, html)).filter((part) => part !== null);
    return parts.length > 0 ? parts.join('') : null;
  }
  if (content instanceof Compiled) return write(content.expand(view!), view, html);
  if (content instanceof Raw) return content.value;
  if (content instanceof CharRef) return html ? content.html : content.str;
  if (content instanceof Comment) return `<!--${content.value.replace(/^-|--+|-$/g, '')}-->`;
  if (content instanceof Tag) return writeTag(content, view);
  return writeView(asView(content), view, html);
}

function writeTag({ tagName, attrs, children }: Tag, view: View | null): string {
  const attributes = new Map(attributeTexts(attrs ?? {}, view));
  let inside: string;
  if (tagName === 'textarea') {
    // A browser drops the first line break of a textarea.
    inside = escapeText(attributes.get('value') ?? toText(children, view) ?? '').replace(/^\n/, '\n\n');
    attributes.delete('value');
  } else inside = toHtml(children, view);
  const written = [...attributes].map(([name, text]) =>
    text === null ? '' : ` ${name}="${escapeAttribute(text)}"`,
  );
  return `<${tagName}${written.join('')}>${isVoid(tagName) ? '' : `${inside}</${tagName}>`}`;
}

function writeView(view: View, container: View | null, html: boolean): string | null {
  view._once = true;
  try {
    view._create(container);
    view.renderCount++;
    return withView(view, () => write(view._render(), view, html));
  } finally {
    if (Tracker.active) Tracker.onInvalidate(() => view._destroy());
    else view._destroy();
  }
}
