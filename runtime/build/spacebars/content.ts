/**
 * Reads the inside of a template. As in Meteor, HTML and Spacebars must nest within each other,
 * and every element that can have content must be closed.
 */
import { isSvgName, isVoid, properName } from '../../meteor/blaze/element-names.ts';
import type { BlockNode, Call, ElementNode, TreeNode } from '../../meteor/spacebars/tree.ts';
import { block, inclusion } from './blocks.ts';
import { readCall, readPath, spell } from './expression.ts';
import type { Scanner } from './scanner.ts';

/** Where content stands: what plain text looks like there, what ends it, and what else it may hold. */
interface Context {
  text: RegExp;
  end: RegExp;
  allows: 'markup' | 'text' | 'attribute';
  /** Inside `<script>` and `<style>`, `&amp;` is five characters. */
  verbatim?: boolean;
}

const TEXT = /[^<&{]+/y;
const MARKUP: Context = { text: TEXT, end: /<\//y, allows: 'markup' };
const TEXT_ELEMENTS = new Map<string, Context>([
  ['textarea', { text: TEXT, end: /<\/textarea/iy, allows: 'text' }],
  ['script', { text: TEXT, end: /<\/script/iy, allows: 'text', verbatim: true }],
  ['style', { text: TEXT, end: /<\/style/iy, allows: 'text', verbatim: true }],
]);
const QUOTED: Record<string, Context> = {
  '"': { text: /[^"&{]+/y, end: /"/y, allows: 'attribute' },
  "'": { text: /[^'&{]+/y, end: /'/y, allows: 'attribute' },
};
const UNQUOTED: Context = { text: /[^\s>&{]+/y, end: /[\s>]/y, allows: 'attribute' };
const ATTRIBUTE_BLOCK: Context = { text: /[^&{]+/y, end: /$/y, allows: 'attribute' };

const ELSE = /\{\{\s*else(?=[\s}])/y;
const BLOCK_END = /\{\{\s*\//y;
const TAG_NAME = /[a-z][^\s/<>{]*/iy;

function readContent(scanner: Scanner, context: Context): TreeNode[] {
  const nodes: TreeNode[] = [];
  while (!scanner.atEnd && !scanner.sees(context.end) && !scanner.sees(ELSE) && !scanner.sees(BLOCK_END)) {
    const node = scanner.take(context.text) || readSpecial(scanner, context);
    if (typeof node === 'string' && typeof nodes.at(-1) === 'string') nodes.push(nodes.pop() + node);
    else if (node) nodes.push(node);
  }
  return nodes;
}

function readSpecial(scanner: Scanner, context: Context): TreeNode {
  if (scanner.sees('{{')) return readBraces(scanner, context);
  const html = !context.verbatim && scanner.take(/&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/iy);
  if (html) return { kind: 'reference', html };
  if (context.allows !== 'markup' || !scanner.sees('<')) return scanner.take(/./sy);
  if (scanner.sees('<!--')) return { kind: 'comment', text: readComment(scanner) };
  const start = scanner.offset;
  const { element, selfClosing } = readStartTag(scanner);
  if (!selfClosing && !isVoid(element.name)) element.children = readChildren(scanner, element.name, start);
  return element;
}

export function readComment(scanner: Scanner): string {
  const start = scanner.offset;
  scanner.take('<!--');
  return scanner.takeUntil(/-->/g, 'This comment is never closed with -->.', start);
}

/** The content and end tag of the element that opened at `start`. */
export function readChildren(scanner: Scanner, name: string, start: number): TreeNode[] {
  if (name === 'textarea') scanner.take('\n');
  const children = scanner.nested(() => readContent(scanner, TEXT_ELEMENTS.get(name) ?? MARKUP));
  if (scanner.atEnd) scanner.fail(`This <${name}> is never closed. Add </${name}>.`, start);
  const end = scanner.offset;
  const opened = () => `the <${name}> on line ${scanner.position(start).line}`;
  if (!scanner.take('</')) {
    const tag = scanner.sees(ELSE) ? '{{else}}' : 'block end';
    scanner.fail(
      `This ${tag} has no block to belong to inside ${opened()}. Is </${name}> missing before it?`,
    );
  }
  const found = properName(scanner.take(TAG_NAME) || scanner.expected('a tag name after </'));
  if (isVoid(found)) scanner.fail(`<${found}> has no end tag. Remove </${found}>.`, end);
  if (found !== name) scanner.fail(`Expected </${name}> to close ${opened()}, but found </${found}>.`, end);
  if (!scanner.take(/\s*>/y)) scanner.expected(`> to end </${name}`);
  return children;
}

export function readStartTag(scanner: Scanner): { element: ElementNode; selfClosing: boolean } {
  const start = scanner.offset;
  scanner.take('<');
  const name = properName(
    scanner.take(TAG_NAME) ||
      scanner.fail('Expected a tag name after <. To show the sign itself, write &lt;.', start),
  );
  const element: ElementNode = { kind: 'element', name, attributes: [], spreads: [], children: [] };
  const seen = new Set<string>();
  for (scanner.skipSpace(); !scanner.sees(/\/?>/y); scanner.skipSpace()) {
    if (scanner.atEnd || scanner.sees('<')) scanner.fail(`This <${name} tag is never ended with >.`, start);
    if (scanner.sees('{{')) readSpread(scanner, element);
    else readAttribute(scanner, element, seen);
  }
  const selfClosing = scanner.take(/\/?>/y) === '/>';
  if (selfClosing && !isVoid(name) && !isSvgName(name)) {
    scanner.fail(`<${name}> cannot close itself. Write <${name}></${name}>.`, start);
  }
  return { element, selfClosing };
}

function readSpread(scanner: Scanner, element: ElementNode): void {
  const start = scanner.offset;
  const node = scanner.sees(/\{\{\s*(?:[#>/{|]|else\b)/y) ? null : readBraces(scanner, UNQUOTED);
  if (node === '') return;
  if (typeof node !== 'object' || node?.kind !== 'value' || scanner.sees('=')) {
    const forms = 'name={{value}}, or a {{helper}} that returns an object of attributes';
    scanner.fail(
      `Between attributes, Spacebars takes only ${forms}. A false value leaves the attribute out.`,
      start,
    );
  }
  element.spreads.push(node.call);
}

function readAttribute(scanner: Scanner, element: ElementNode, seen: Set<string>): void {
  const start = scanner.offset;
  const written = scanner.take(/[^\s"'<>/={\0]+/y) || scanner.expected('an attribute name or >');
  const name = isSvgName(element.name) ? written.replace(/^viewbox$/, 'viewBox') : written.toLowerCase();
  if (scanner.sees('{{')) scanner.fail('The name of an attribute cannot hold {{…}}.');
  if (seen.has(name)) scanner.fail(`This <${element.name}> has two ${name} attributes.`, start);
  seen.add(name);
  let value: TreeNode[] = [];
  if (scanner.take(/\s*=\s*/y)) {
    const quote = scanner.take(/["']/y);
    value = readContent(scanner, QUOTED[quote] ?? UNQUOTED);
    if (scanner.sees('{{')) scanner.fail(`This tag has no block to belong to inside the ${name} attribute.`);
    if (quote && !scanner.take(quote))
      scanner.fail(`The value of ${name} is never closed with ${quote}.`, start);
  }
  element.attributes.push([name, value.length > 0 ? value : ['']]);
}

/** Any tag that starts with `{{`. A comment reads as no text. */
function readBraces(scanner: Scanner, context: Context): TreeNode {
  const start = scanner.offset;
  const fail = (why: string) => scanner.fail(why, start);
  const escape = scanner.take(/\{\{+\|/y);
  if (escape) return escape.slice(0, -1);
  const comment = scanner.take(/\{\{\s*!(?:--)?/y);
  if (comment) {
    const [end, spelled] = comment.endsWith('-') ? [/--\s*\}\}/g, '--}}'] : [/\}\}/g, '}}'];
    scanner.takeUntil(end, `This comment is never closed with ${spelled}.`, start);
    return '';
  }
  const sigil = scanner
    .take(/\{\{(?:\{|\s*[#>])?/y)
    .slice(2)
    .trim();
  scanner.skipSpace();
  const call = readCall(scanner);
  closeBraces(scanner, sigil === '{' ? '}}}' : '}}');
  const node: TreeNode =
    sigil === '#'
      ? readBlock(scanner, context, call, spell(call), start)
      : sigil === '>'
        ? inclusion(call, fail)
        : { kind: 'value', call, raw: sigil === '{' };
  if (context.allows === 'attribute' && (node.kind === 'include' || sigil === '{')) {
    fail('An attribute can hold only {{values}} and the blocks #if, #unless, #with, #each and #let.');
  }
  return node;
}

function closeBraces(scanner: Scanner, braces = '}}'): void {
  scanner.skipSpace();
  if (!scanner.take(braces)) scanner.expected(braces);
}

/** The rest of a block. `{{else if …}}` opens an inner block that shares the end tag `name`. */
function readBlock(scanner: Scanner, outer: Context, call: Call, name: string, start: number): BlockNode {
  const context = outer.allows === 'attribute' ? ATTRIBUTE_BLOCK : outer;
  const fail = (why: string) => scanner.fail(why, start);
  return scanner.nested(() => {
    const content = readContent(scanner, context);
    let otherwise: TreeNode[] | undefined;
    if (scanner.take(ELSE)) {
      scanner.skipSpace();
      const chained = scanner.sees('}') ? null : readCall(scanner);
      closeBraces(scanner);
      if (chained) return block(call, content, [readBlock(scanner, context, chained, name, start)], fail);
      otherwise = readContent(scanner, context);
    }
    const end = scanner.offset;
    const opened = () => `the {{#${name}}} on line ${scanner.position(start).line}`;
    if (scanner.sees(ELSE)) scanner.fail(`This is a second {{else}} for ${opened()}.`);
    if (!scanner.take(BLOCK_END)) {
      const before = scanner.atEnd ? '' : ` before the end tag on line ${scanner.position().line}`;
      fail(`This {{#${name}}} is never closed. Add {{/${name}}}${before}.`);
    }
    scanner.skipSpace();
    const found = spell(readPath(scanner));
    if (found !== name)
      scanner.fail(`Expected {{/${name}}} to close ${opened()}, but found {{/${found}}}.`, end);
    closeBraces(scanner);
    return block(call, content, otherwise, fail);
  });
}
