/** Renders a lesson's Markdown: its text, then a hint for each `## Hint` heading. */
import MarkdownIt, { type Token } from 'markdown-it';
import { fencedBlock, plainBlock } from './code-blocks.ts';
import { ProseError, type ProseContext } from './context.ts';
import { button, escapeHtml } from './html.ts';
import { hasFile, linkTags } from './links.ts';
import { picture } from './pictures.ts';

export interface Prose {
  html: string;
  hints: string[];
  /** The text without its markup or its hints, for searching. */
  text: string;
}

const markdown = new MarkdownIt({ html: true, typographer: true }).disable(['html_block', 'replacements']);
// Every address is judged by `linkTags`, as it was written.
markdown.validateLink = () => true;
markdown.normalizeLink = (address) => address;

/** Replaces a token with HTML. A mistake is reported, and `fallback` shown in its place. */
function rewrite(token: Token, line: number, context: ProseContext, html: () => string, fallback = ''): void {
  try {
    token.content = html();
  } catch (error) {
    if (!(error instanceof ProseError)) throw error;
    context.report(line + error.offset, error.message);
    token.content = fallback;
  }
  token.type = 'html_inline';
}

function rewriteInline(tokens: Token[], firstLine: number, context: ProseContext): void {
  let line = firstLine;
  /** What closes the link that is open now. */
  let close: string | null = null;
  for (const token of tokens) {
    const { type, content } = token;
    const replace = (html: () => string, fallback?: string) => rewrite(token, line, context, html, fallback);
    if (type === 'softbreak' || type === 'hardbreak') line++;
    if (type === 'link_open') {
      close = '';
      replace(() => {
        const tags = linkTags(String(token.attrGet('href')), context);
        close = tags.close;
        return tags.open;
      });
    } else if (type === 'link_close') {
      replace(() => close ?? '');
      close = null;
    } else if (type === 'code_inline' && close === null && hasFile(content, context)) {
      replace(() => button({ kind: 'file', path: content }, content));
    } else if (type === 'image') {
      replace(() => picture(String(token.attrGet('src')), content, context));
    } else if (type === 'html_inline' && !/^<\/?kbd>$/.test(content)) {
      context.report(line, `Put ${content} in backticks. The only HTML in a lesson is <kbd>.`);
      replace(() => escapeHtml(content));
    }
  }
}

function renderBlocks(tokens: Token[], context: ProseContext): string {
  let line = 1;
  tokens.forEach((token, index) => {
    if (token.map) line = token.map[0] + 1;
    const { type, info, content, children } = token;
    if (type === 'fence' || type === 'code_block') {
      const plain = plainBlock(content.trimEnd(), '', context);
      rewrite(token, line, context, () => fencedBlock(info, content, context), plain);
    } else if (type === 'heading_open' && token.tag === 'h1') {
      context.report(line, 'The title is the only top heading. Start this one with ##.');
    } else if (children) {
      const [open, close] = [tokens[index - 1], tokens[index + 1]];
      if (children.length === 1 && children[0]?.type === 'image' && open?.tag === 'p' && close) {
        open.tag = close.tag = 'figure';
        open.attrSet('class', 'diagram');
      }
      rewriteInline(children, line, context);
    }
  });
  return markdown.renderer.render(tokens, markdown.options, {});
}

function plainText({ type, content, children }: Token): string {
  if (type === 'inline') return (children ?? []).map(plainText).join('');
  return ['text', 'code_inline', 'fence'].includes(type) ? content : type.endsWith('break') ? ' ' : '';
}

export function renderProse(source: string, context: ProseContext): Prose {
  const tokens = markdown.parse(source, {});
  const body: Token[] = [];
  const hints: Token[][] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (
      token.type === 'heading_open' &&
      token.level === 0 &&
      /^hint$/i.test(tokens[index + 1]?.content ?? '')
    ) {
      hints.push([]);
      index += 2;
    } else {
      (hints.at(-1) ?? body).push(token);
    }
  }
  const text = body.map(plainText).join(' ').replace(/\s+/g, ' ').trim();
  return { text, html: renderBlocks(body, context), hints: hints.map((hint) => renderBlocks(hint, context)) };
}
