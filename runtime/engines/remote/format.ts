/**
 * Values as a console prints them. Printing calls no getter, never throws, and takes time and
 * space bounded by the limits below, however large the value is.
 */
const DEPTH_LIMIT = 6;
const ITEM_LIMIT = 100;
const VALUE_LIMIT = 3000;
const LINE_WIDTH = 72;

/** The most characters in one printed line or answer. */
export const TEXT_LIMIT = 50_000;

export function shorten(text: string): string {
  if (text.length <= TEXT_LIMIT) return text;
  return `${text.slice(0, TEXT_LIMIT - 50)}… ${text.length - TEXT_LIMIT + 50} more characters`;
}

function quote(text: string): string {
  const escaped = JSON.stringify(shorten(text));
  return text.includes("'") ? escaped : `'${escaped.slice(1, -1).replaceAll('\\"', '"')}'`;
}

function layOut(opening: string, items: string[], closing: string): string {
  if (items.length === 0) return opening + closing;
  const line = `${opening} ${items.join(', ')} ${closing}`;
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${opening}\n${shorten(items.join(',\n')).replace(/^/gm, '  ')}\n${closing}`;
}

/** Objects that print as one word or line, whatever their depth. */
function atom(value: object): string | null {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (value instanceof RegExp) return String(value);
  if (value === globalThis) return '[global object]';
  if (typeof Node === 'function' && value instanceof Node) {
    if (!(value instanceof Element)) return `${value.nodeName} ${quote(value.nodeValue ?? '')}`;
    const attributes = Array.from(value.attributes, ({ name }) => ` ${name}="${value.getAttribute(name)}"`);
    return `<${value.localName}${attributes.join('')}>`;
  }
  return null;
}

class Printer {
  readonly #ancestors: object[] = [];
  #left = VALUE_LIMIT;

  print(value: unknown): string {
    this.#left--;
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function') return `[Function${value.name ? `: ${value.name}` : ' (anonymous)'}]`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    if (this.#ancestors.includes(value)) return '[Circular]';
    this.#ancestors.push(value);
    try {
      return atom(value) ?? this.#container(value);
    } catch {
      return '[unreadable]';
    } finally {
      this.#ancestors.pop();
    }
  }

  #container(value: object): string {
    const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object';
    if (value instanceof Error) return `${value.name}: ${value.message}`;
    if (this.#ancestors.length > DEPTH_LIMIT || this.#left <= 0) return `[${name}]`;
    if (value instanceof Map) {
      const entry = ([key, item]: [unknown, unknown]) => `${this.print(key)} => ${this.print(item)}`;
      return layOut(`${name}(${value.size}) {`, this.#items(value, value.size, entry), '}');
    }
    const item = (one: unknown) => this.print(one);
    if (value instanceof Set)
      return layOut(`${name}(${value.size}) {`, this.#items(value, value.size, item), '}');
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView))) {
      const list = value as unknown[];
      return layOut(
        name === 'Array' ? '[' : `${name}(${list.length}) [`,
        this.#items(list, list.length, item),
        ']',
      );
    }
    const keys = Object.keys(value);
    const fields = this.#items(keys, keys.length, (key) => this.#field(value, key));
    return layOut(name === 'Object' ? '{' : `${name} {`, fields, '}');
  }

  #field(object: object, key: string): string {
    const property = Object.getOwnPropertyDescriptor(object, key);
    const shown = property?.get ? '[Getter]' : this.print(property?.value);
    return `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)}: ${shown}`;
  }

  #items<Item>(items: Iterable<Item>, count: number, print: (item: Item) => string): string[] {
    const printed: string[] = [];
    for (const item of items) {
      if (printed.length === ITEM_LIMIT || this.#left <= 0)
        return [...printed, `… ${count - printed.length} more`];
      printed.push(print(item));
    }
    return printed;
  }
}

/** A value as a console prints the answer to a line: strings are quoted. */
export function formatValue(value: unknown): string {
  return shorten(new Printer().print(value));
}

/** The arguments of `console.log`, with `%s`, `%d`, `%o` and the like filled in. */
export function formatArguments(values: readonly unknown[]): string {
  const rest = [...values];
  const plain = (value: unknown) => (typeof value === 'string' ? shorten(value) : formatValue(value));
  const fill = (placeholder: string): string => {
    if (placeholder === '%%') return '%';
    if (rest.length === 0) return placeholder;
    const value = rest.shift();
    if (placeholder === '%c') return '';
    if (placeholder === '%s') return plain(value);
    if (/[oOj]/.test(placeholder)) return formatValue(value);
    const number = typeof value === 'number' ? value : parseFloat(plain(value));
    return String(placeholder === '%f' ? number : Math.trunc(number));
  };
  const hasTemplate = typeof rest[0] === 'string' && rest.length > 1;
  const opening = hasTemplate ? [shorten(rest.shift() as string).replace(/%[sdifoOjc%]/g, fill)] : [];
  return shorten([...opening, ...rest.slice(0, ITEM_LIMIT).map(plain)].join(' '));
}
