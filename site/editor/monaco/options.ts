import type { editor } from 'monaco-editor/editor';

const LANGUAGES: Record<string, string> = {
  js: 'javascript',
  mjs: 'javascript',
  cjs: 'javascript',
  ts: 'typescript',
  html: 'spacebars',
  css: 'css',
  json: 'json',
  md: 'markdown',
};

export function languageOf(path: string): string {
  const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  return Object.hasOwn(LANGUAGES, extension) ? (LANGUAGES[extension] as string) : 'plaintext';
}

/** `PlainEditor` follows the same grid. */
export function editorOptions(): editor.IStandaloneEditorConstructionOptions {
  return {
    model: null,
    automaticLayout: true,
    fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--font-mono'),
    fontSize: 13,
    lineHeight: 20,
    padding: { top: 10, bottom: 10 },
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 0,
    minimap: { enabled: false },
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    wordWrap: 'on',
    wrappingIndent: 'indent',
    guides: { indentation: false },
    stickyScroll: { enabled: false },
    codeLens: false,
    // Curly quotes belong in an app's text. In its code, the build reports them.
    unicodeHighlight: { ambiguousCharacters: false },
    fixedOverflowWidgets: true,
    linkedEditing: true,
    // Enter always starts a line; Tab takes a suggestion.
    acceptSuggestionOnEnter: 'off',
    acceptSuggestionOnCommitCharacter: false,
    wordBasedSuggestions: 'off',
    // A text area works with every screen reader, input method and browser.
    editContext: false,
    cursorBlinking: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'solid' : 'blink',
  };
}
