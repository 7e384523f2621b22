/**
 * Renders a stranger's Markdown for the site's own page. HTML in it stays text, links lead only to
 * the web or to the project's files, and pictures come only from the project, so reading it fetches nothing.
 */
import MarkdownIt from 'markdown-it';
import { toBase64 } from '../../runtime/build/text.ts';
import type { ProjectFiles } from '../../runtime/build/types.ts';

const PICTURE = /\.(png|gif|webp|avif|jpe?g|svg)$/i;
const SUBTYPES: Record<string, string> = { jpg: 'jpeg', svg: 'svg+xml' };
/** One picture can be named many times, and each would be a copy. */
const PICTURE_BUDGET = 10_000_000;

export function renderMarkdown(text: string, files: ProjectFiles): string {
  const markdown = new MarkdownIt({ html: false, linkify: true, maxNesting: 20 });
  const { escapeHtml } = markdown.utils;
  const fileAt = (url: unknown): string | undefined => {
    const path = markdown.normalizeLinkText(String(url)).replace(/^\.?\//, '');
    return [path, `public/${path}`].find((candidate) => files.has(candidate));
  };

  let budget = PICTURE_BUDGET;
  markdown.renderer.rules.image = (tokens, index) => {
    const alt = escapeHtml(tokens[index]!.content);
    const path = fileAt(tokens[index]!.attrGet('src')) ?? '';
    const [content, type] = [files.get(path), PICTURE.exec(path)?.[1]?.toLowerCase()];
    if (!content || !type || (budget -= content.length) < 0) return alt;
    return `<img alt="${alt}" src="data:image/${SUBTYPES[type] ?? type};base64,${toBase64(content)}">`;
  };

  let closing = '';
  markdown.renderer.rules.link_close = () => closing;
  markdown.renderer.rules.link_open = (tokens, index) => {
    const href = String(tokens[index]!.attrGet('href'));
    if (/^(https?:\/\/|mailto:)/i.test(href)) {
      closing = '</a>';
      return `<a href="${escapeHtml(href)}" target="_blank" rel="noopener noreferrer nofollow">`;
    }
    const path = fileAt(href);
    closing = path ? '</button>' : '';
    return path ? `<button type="button" class="file-link" data-path="${escapeHtml(path)}">` : '';
  };

  // A block of code can scroll, so the keyboard has to reach it.
  return markdown.render(text).replaceAll('<pre>', '<pre tabindex="0">');
}
