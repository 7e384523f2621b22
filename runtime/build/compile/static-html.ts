/** Reads an HTML file as the `static-html` package does: a head and a body, with no templates. */
import type { CompiledHtml } from '../spacebars/index.ts';

function contentOf(tag: string, html: string): string {
  const opening = new RegExp(`<${tag}(?:\\s[^<>]*)?>`, 'i').exec(html);
  if (!opening) return '';
  const rest = html.slice(opening.index + opening[0].length);
  return rest.split(new RegExp(`</${tag}\\s*>`, 'i'))[0]!;
}

export function compileStaticHtml(html: string): CompiledHtml {
  const code = `document.body.insertAdjacentHTML("beforeend",${JSON.stringify(contentOf('body', html))})`;
  return { ok: true, code, head: contentOf('head', html), templates: [] };
}
