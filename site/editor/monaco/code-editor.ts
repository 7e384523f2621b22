/** One Monaco editor over a project. Each file keeps its undo history, cursor and scroll position. */
import { editor, MarkerSeverity, Range, type IDisposable } from 'monaco-editor/editor';
import type { ProjectFiles } from '../../../runtime/build/types.ts';
import { scrollTopFor } from '../scroll.ts';
import type { CursorRequest, Mark, PlainView, StartLine } from '../types.ts';
import { declareGlobalCollections } from './meteor.ts';
import { Models } from './models.ts';
import { editorOptions } from './options.ts';
import { addWayOut } from './way-out.ts';

/** Underlines the word at the place, or else one character. */
function toMarker(model: editor.ITextModel, { message, place, severity }: Mark): editor.IMarkerData {
  const at = model.validatePosition({ lineNumber: place?.line ?? 1, column: place?.column ?? 1 });
  const word = model.getWordAtPosition(at);
  return {
    message,
    severity: severity === 'warning' ? MarkerSeverity.Warning : MarkerSeverity.Error,
    startLineNumber: at.lineNumber,
    endLineNumber: at.lineNumber,
    startColumn: word?.startColumn ?? at.column,
    endColumn: word?.endColumn ?? at.column + 1,
  };
}

/** An error that opens under the editor must not cover the line that is being typed. */
function keepCursorInSight(code: editor.ICodeEditor): void {
  let before = 0;
  code.onDidLayoutChange(({ height }) => {
    const position = code.getPosition();
    const cursor = position && code.getScrolledVisiblePosition(position);
    if (cursor && height < before && cursor.top >= 0 && cursor.top < before && code.hasTextFocus()) {
      queueMicrotask(() => code.revealPosition(position, editor.ScrollType.Immediate));
    }
    before = height;
  });
}

export class CodeEditor {
  readonly #code: editor.IStandaloneCodeEditor;
  readonly #models: Models;
  readonly #wayOut: IDisposable;
  readonly #views = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  #generation: number | undefined;
  #marks: readonly Mark[] | undefined;

  constructor(host: HTMLElement, onchange: (path: string, text: string) => void) {
    this.#models = new Models(onchange);
    this.#code = editor.create(host, editorOptions());
    this.#wayOut = addWayOut(this.#code, host);
    keepCursorInSight(this.#code);
  }

  show(files: ProjectFiles, path: string, generation: number, start: StartLine | null): void {
    if (generation !== this.#generation) {
      this.#code.setModel(null);
      this.#models.sync(new Map());
      this.#generation = generation;
      this.#marks = undefined;
    }
    this.#models.sync(files);
    declareGlobalCollections(files);
    const shown = this.#code.getModel();
    const model = this.#models.get(path) ?? null;
    if (model === shown) return;
    if (shown) this.#views.set(shown, this.#code.saveViewState());
    this.#code.setModel(model);
    const view = model && this.#views.get(model);
    if (view) this.#code.restoreViewState(view);
    else if (start?.path === path) this.#startAt(start.line);
    this.#code.updateOptions({ ariaLabel: `Code of ${path}. Escape, then Tab, leaves the editor.` });
  }

  configure({ readOnly, fontSize }: { readOnly: boolean; fontSize: number }): void {
    this.#code.updateOptions({ readOnly, fontSize, lineHeight: Math.round((fontSize * 20) / 13) });
  }

  /** The same list is not set again: between builds, Monaco moves the underlines with the text. */
  mark(marks: readonly Mark[]): void {
    if (marks === this.#marks) return;
    this.#marks = marks;
    for (const path of this.#models.paths()) {
      const model = this.#models.get(path) as editor.ITextModel;
      const markers = marks.filter(({ place }) => place?.path === path).map((mark) => toMarker(model, mark));
      editor.setModelMarkers(model, 'bolide', markers);
    }
  }

  reveal({ line, column = 1 }: CursorRequest): void {
    this.#code.layout();
    if (line !== undefined) {
      this.#code.setPosition({ lineNumber: line, column });
      this.#code.revealLineInCenterIfOutsideViewport(line);
    }
    this.#code.focus();
  }

  /** Goes on from where the plain editor was. */
  takeOver({ topLine, selection }: PlainView): void {
    const model = this.#code.getModel();
    this.#code.setScrollTop(topLine > 1 ? this.#code.getTopForLineNumber(topLine) : 0);
    if (!model || !selection) return;
    const [start, end] = selection;
    const range = Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
    this.#code.setSelection(range);
    this.#code.revealRangeInCenterIfOutsideViewport(range);
    this.#code.focus();
  }

  dispose(): void {
    this.#wayOut.dispose();
    this.#code.dispose();
    this.#models.dispose();
  }

  #startAt(line: number): void {
    const code = this.#code;
    code.setPosition({ lineNumber: line, column: 1 });
    code.setScrollTop(scrollTopFor(code.getTopForLineNumber(line), code.getLayoutInfo().height));
  }
}
