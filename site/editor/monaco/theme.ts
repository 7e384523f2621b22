/** Monaco's theme, read from the site's tokens. */
import { editor } from 'monaco-editor/editor';
import type { ThemeName } from '../../ui/theme.svelte.ts';

/** Monaco's token scopes, by the site's colour for them. */
const SCOPES: Record<string, string[]> = {
  text: ['', 'identifier', 'variable'],
  'text-muted': ['delimiter'],
  'code-keyword': ['keyword', 'keyword.json', 'metatag'],
  'code-string': ['string', 'string.value.json', 'regexp', 'attribute.value'],
  'code-number': [
    'number',
    'number.hex',
    'attribute.value.number',
    'attribute.value.unit',
    'attribute.value.hex',
    'mustache',
  ],
  'code-function': ['type', 'tag'],
  'code-property': ['attribute.name', 'string.key.json'],
  'code-comment': ['comment'],
};

const COLORS: Record<string, string> = {
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'bg',
  'editor.lineHighlightBorder': 'bg',
  'editor.selectionBackground': 'selected',
  'editor.inactiveSelectionBackground': 'hover',
  'editor.wordHighlightBackground': 'accent-soft',
  'editor.wordHighlightTextBackground': 'accent-soft',
  'editorCursor.foreground': 'accent',
  'editorLineNumber.foreground': 'text-faint',
  'editorLineNumber.activeForeground': 'text',
  'editorLineNumber.dimmedForeground': 'text-faint',
  'editorError.foreground': 'error',
  'editorWarning.foreground': 'warn',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border',
  'editorSuggestWidget.selectedBackground': 'selected',
  'editorSuggestWidget.selectedForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'text',
  'editorSuggestWidget.highlightForeground': 'accent',
  'editorSuggestWidget.focusHighlightForeground': 'accent',
  'editorBracketMatch.background': 'accent-soft',
  'editorBracketMatch.border': 'border',
  'editorHoverWidget.highlightForeground': 'accent',
  'scrollbarSlider.background': 'border',
  'scrollbarSlider.hoverBackground': 'border-strong',
  'scrollbarSlider.activeBackground': 'border-strong',
  'textCodeBlock.background': 'hover',
  'textLink.foreground': 'accent',
  focusBorder: 'focus',
};

export function applyTheme(name: ThemeName): void {
  const style = getComputedStyle(document.documentElement);
  // The CSS minifier shortens `#ffffff`, and Monaco takes only the long form.
  const color = (token: string): string =>
    style
      .getPropertyValue(`--${token}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  editor.defineTheme('bolide', {
    base: name === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(SCOPES).flatMap(([token, scopes]) =>
      scopes.map((scope) => ({ token: scope, foreground: color(token) })),
    ),
    colors: Object.fromEntries(Object.entries(COLORS).map(([key, token]) => [key, color(token)])),
  });
  editor.setTheme('bolide');
}
