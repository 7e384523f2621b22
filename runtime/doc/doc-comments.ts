// A file's doc comments are Markdown, and together they are its documentation. One is a block that opens
// with two stars, or a run of lines that start with three slashes. It begins a line, or follows white space.
import { tokenizer, type Comment } from 'acorn';
import { decodeText } from '../build/text.ts';
import type { FileContent } from '../build/types.ts';

const README_MARK = /^\/\/\/!README.*/;

type Span = Pick<Comment, 'start' | 'end'>;

/** By tokens, so that what stands in a string is no comment. Text that is not JavaScript is searched instead. */
function commentSpans(source: string): Span[] {
  const comments: Comment[] = [];
  try {
    const tokens = tokenizer(source, { ecmaVersion: 'latest', onComment: comments });
    while (tokens.getToken().type.label !== 'eof');
    return comments;
  } catch {
    return Array.from(source.matchAll(/(?<!\S)(?:\/\*[^]*?(?:\*\/|$)|\/\/.*)/g), ({ index, 0: text }) => ({
      start: index,
      end: index + text.length,
    }));
  }
}

/** The column of stars goes only if the first line has one. */
function blockText(body: string): string {
  const lines = body.split('\n');
  const opening = (lines.shift() ?? '').trim();
  if (opening) return [opening, ...lines].join('\n');
  return (/^\s*\*/.test(lines[0] ?? '') ? lines.map((line) => line.replace(/^\s*\* ?/, '')) : lines).join(
    '\n',
  );
}

/** The Markdown of each doc comment, in order. */
export function docComments(content: FileContent): string[] {
  const source = decodeText(content).replace(README_MARK, '');
  const comments: string[] = [];
  let runEnd = -1;
  for (const { start, end } of commentSpans(source)) {
    const text = source.slice(start, end);
    if (/\S/.test(source.charAt(start - 1))) continue;
    if (text.startsWith('///')) {
      const continues = runEnd >= 0 && /^\n[ \t]*$/.test(source.slice(runEnd, start));
      comments.push((continues ? `${comments.pop()}\n` : '') + text.replace(/^\/\/\/ ?/, ''));
    } else if (text.startsWith('/**') && text.endsWith('*/')) {
      comments.push(blockText(text.slice(3, -2)));
    }
    runEnd = text.startsWith('///') ? end : -1;
  }
  return comments.map((text) => text.replace(/^\s*\n/, '').trimEnd()).filter(Boolean);
}

/** Each doc comment is a paragraph of its own. */
export function docMarkdown(content: FileContent): string {
  return docComments(content)
    .map((text) => `${text}\n`)
    .join('\n');
}

/** True for a file that asks for its documentation to be called `README.md`. */
export function wantsReadme(content: FileContent): boolean {
  return README_MARK.test(decodeText(content));
}
