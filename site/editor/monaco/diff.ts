import { editor } from 'monaco-editor/editor';
import { languageOf, sharedOptions } from './options.ts';

/** Draws a read-only diff, scrolled to its first change. Returns the function that removes it. */
export function showDiff(host: HTMLElement, path: string, original: string, modified: string): () => void {
  const models = {
    original: editor.createModel(original, languageOf(path)),
    modified: editor.createModel(modified, languageOf(path)),
  };
  const diff = editor.createDiffEditor(host, {
    ...sharedOptions(),
    readOnly: true,
    tabFocusMode: true,
    renderSideBySide: false,
    renderOverviewRuler: false,
    renderGutterMenu: false,
    renderMarginRevertIcon: false,
    renderLineHighlight: 'none',
    lineDecorationsWidth: 18,
    folding: false,
    glyphMargin: false,
    originalAriaLabel: `Old text of ${path}`,
    modifiedAriaLabel: `New text of ${path}`,
  });
  const view = diff.createViewModel(models);
  diff.setModel(view);
  diff.revealFirstDiff();
  return () => {
    diff.setModel(null);
    for (const part of [diff, view, models.original, models.modified]) part.dispose();
  };
}
