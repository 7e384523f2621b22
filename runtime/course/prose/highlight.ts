/** Colours code with the site's own `--code-*` variables, so that one copy serves both themes. */
import { createHighlighterCore, type HighlighterCore } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { escapeHtml } from './html.ts';

/** Gives each line of `code` as HTML. `language` is a name or a file extension; an unknown one stays plain. */
export type Highlight = (code: string, language: string) => string[];

const scopesByColour = {
  keyword: ['keyword', 'storage', 'entity.name.tag', 'variable.language', 'support.constant.handlebars'],
  string: ['string'],
  number: ['constant.numeric', 'constant.language', 'keyword.other.unit', 'variable.parameter.handlebars'],
  function: ['entity.name.function', 'support.function'],
  property: ['meta.object-literal.key', 'support.type.property-name', 'entity.other.attribute-name'],
  comment: ['comment'],
};
const plainScopes = ['keyword.operator', 'meta.template.expression'];
const plain = 'currentColor';

const theme = {
  name: 'site',
  fg: plain,
  bg: 'transparent',
  settings: [
    ...Object.entries(scopesByColour).map(([name, scope]) => ({
      scope,
      settings: { foreground: `var(--code-${name})` },
    })),
    { scope: plainScopes, settings: { foreground: plain } },
  ],
};

/** An author's next keystroke changes one file, so nearly every block is found here. */
const cache = new Map<string, string[]>();
const MAX_CACHED = 2000;

let loading: Promise<HighlighterCore> | undefined;

export async function loadHighlight(): Promise<Highlight> {
  loading ??= createHighlighterCore({
    engine: createOnigurumaEngine(import('shiki/wasm')),
    themes: [theme],
    // Handlebars brings HTML, CSS, JavaScript and YAML with it.
    langs: [
      import('shiki/langs/handlebars.mjs'),
      import('shiki/langs/json.mjs'),
      import('shiki/langs/typescript.mjs'),
    ],
  });
  const shiki = await loading;

  function colour(code: string, language: string): string[] {
    const lang = ['html', 'spacebars'].includes(language) ? 'handlebars' : language;
    if (!shiki.getLoadedLanguages().includes(lang)) return code.split('\n').map(escapeHtml);
    // With no time limit, a busy machine gives the same output as an idle one.
    const lines = shiki.codeToTokensBase(code, { lang, theme: theme.name, tokenizeTimeLimit: 0 });
    return lines.map((tokens) =>
      tokens
        .map(({ content, color }) => {
          const html = escapeHtml(content);
          if (!color?.startsWith('var(')) return html;
          return html.replace(/\S.*/, (word) => `<span style="color:${color}">${word}</span>`);
        })
        .join(''),
    );
  }

  return (code, language) => {
    const key = `${language}\n${code}`;
    const lines = cache.get(key) ?? colour(code, language);
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, lines);
    return lines;
  };
}
