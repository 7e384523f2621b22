/**
 * Keeps an element's attributes at what its template asks for. Only what the template changed is
 * touched, so classes and styles that other code added, and what a user typed, are left alone.
 */
import { isSvgName } from './element-names.ts';
import { holdsSvg, SVG_NAMESPACE } from './html.ts';

const URL_ATTRIBUTES = new Set(
  'action background cite classid codebase data formaction href icon longdesc manifest poster src usemap xlink:href'.split(
    ' ',
  ),
);

export const scriptUrls = { allowed: false };

export function createElement(name: string, parent: Node, owner: Document): Element {
  const svg = isSvgName(name) || holdsSvg(parent);
  return svg ? owner.createElementNS(SVG_NAMESPACE, name) : owner.createElement(name);
}

/** Whether this attribute is kept as the element's property, as what a user can change must be. */
export function isProperty(tag: string, name: string): boolean {
  if (name === 'value') return tag === 'input' || tag === 'textarea';
  if (name === 'checked') return tag === 'input';
  return name === 'selected' ? tag === 'option' : name === 'muted' && tag === 'video';
}

export function writeAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
}

/** Takes one attribute from `old` to `text`. `null` is absent. */
function updateAttribute(element: Element, name: string, old: string | null, text: string | null): void {
  if (text === old) return;
  if (name === 'class') updateList(element, name, old, text, classesOf);
  else if (name === 'style') updateList(element, name, old, text, declarationsOf);
  else if (isProperty(element.localName, name)) {
    const value = name === 'value' ? (text ?? '') : text !== null;
    // Writing an equal value would still move the caret.
    if (name !== 'value' || Reflect.get(element, name) !== value) Reflect.set(element, name, value);
  } else if (text !== null && isScriptUrl(name, text) && !scriptUrls.allowed) {
    console.warn(
      `A script URL was left out of the ${name} attribute. Blaze._allowJavascriptUrls() allows it.`,
    );
    element.removeAttribute(name);
  } else writeAttribute(element, name, text);
}

/** No name comes twice. */
export type AttributeTexts = readonly (readonly [name: string, text: string | null])[];

export function updateAttributes(element: Element, old: AttributeTexts | null, texts: AttributeTexts): void {
  // Unless a helper supplies the names, they are the same each time.
  if (!old || (old.length === texts.length && old.every(([name], index) => name === texts[index]![0]))) {
    return texts.forEach(([name, text], index) =>
      updateAttribute(element, name, old ? old[index]![1] : null, text),
    );
  }
  const [had, has] = [new Map(old), new Map(texts)];
  for (const [name, text] of had) if (!has.has(name)) updateAttribute(element, name, text, null);
  for (const [name, text] of has) updateAttribute(element, name, had.get(name) ?? null, text);
}

/** A browser ignores leading spaces and control characters, and tabs and line breaks anywhere. */
export function isScriptUrl(name: string, url: string): boolean {
  return URL_ATTRIBUTES.has(name) && /^[^!-\uffff]*(?:java|vb)script:/i.test(url.replace(/[\t\n\r]/g, ''));
}

/** The items of a list, by what identifies them. */
type Items = Map<string, string>;

function updateList(
  element: Element,
  name: string,
  old: string | null,
  text: string | null,
  itemsOf: (text: string) => Items,
): void {
  const isPlain = text === '' || (name === 'class' && text !== null && !/\s/.test(text));
  if (isPlain && element.getAttribute(name) === old) return element.setAttribute(name, text!);
  const [items, wanted] = [itemsOf(element.getAttribute(name) ?? ''), itemsOf(text ?? '')];
  for (const key of itemsOf(old ?? '').keys()) if (!wanted.has(key)) items.delete(key);
  for (const [key, item] of wanted) items.set(key, item);
  // The last declaration of a style may lack its semicolon, and may not be the last any more.
  const ended = (item: string, index: number) =>
    name === 'style' && index < items.size - 1 && !item.endsWith(';') ? `${item};` : item;
  element.setAttribute(name, [...items.values()].map(ended).join(' '));
}

function classesOf(text: string): Items {
  return new Map(text.match(/\S+/g)?.map((name) => [name, name]));
}

function declarationsOf(text: string): Items {
  const items: Items = new Map();
  for (const declaration of text.match(/(?:[^;"'(]+|"[^"]*"?|'[^']*'?|\([^)]*\)?)+;?/g) ?? []) {
    const property = declaration.slice(0, Math.max(0, declaration.indexOf(':'))).trim();
    if (!property) continue;
    items.delete(property);
    items.set(property, declaration.trim());
  }
  return items;
}
