/** One model for each text file of a project, so that each keeps its undo history and imports resolve. */
import { editor, Range, Uri } from 'monaco-editor/editor';
import type { ProjectFiles } from '../../../runtime/build/types.ts';
import { languageOf } from './options.ts';

/** The first editor on a page takes `/app`, where absolute imports are looked up. */
const roots = new Set<string>();

/** Changes only the part that differs, as one step that can be undone, so the cursor stays put. */
function replaceText(model: editor.ITextModel, text: string): void {
  const old = model.getValue();
  const shortest = Math.min(old.length, text.length);
  let start = 0;
  let tail = 0;
  while (start < shortest && old[start] === text[start]) start++;
  while (tail < shortest - start && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // Neither end may fall inside a surrogate pair.
  if (/[\ud800-\udbff]/.test(old.charAt(start - 1))) start--;
  if (/[\udc00-\udfff]/.test(old.charAt(old.length - tail))) tail--;
  const range = Range.fromPositions(model.getPositionAt(start), model.getPositionAt(old.length - tail));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - tail) }], () => null);
  model.pushStackElement();
}

export class Models {
  readonly #root: string;
  readonly #onchange: (path: string, text: string) => void;
  /** `text` is the project's version, which may differ from the model's in its line ends. */
  readonly #open = new Map<string, { model: editor.ITextModel; text: string }>();
  #syncing = false;

  constructor(onchange: (path: string, text: string) => void) {
    let root = '/app';
    while (roots.has(root)) root += '_';
    roots.add(root);
    this.#root = root;
    this.#onchange = onchange;
  }

  get(path: string): editor.ITextModel | undefined {
    return this.#open.get(path)?.model;
  }

  paths(): string[] {
    return [...this.#open.keys()];
  }

  /** Makes the models equal to the files, without reporting that as an edit. */
  sync(files: ProjectFiles): void {
    this.#syncing = true;
    try {
      for (const [path, { model }] of this.#open) {
        if (typeof files.get(path) === 'string') continue;
        model.dispose();
        this.#open.delete(path);
      }
      for (const [path, text] of files) if (typeof text === 'string') this.#put(path, text);
    } finally {
      this.#syncing = false;
    }
  }

  dispose(): void {
    this.sync(new Map());
    roots.delete(this.#root);
  }

  #put(path: string, text: string): void {
    const known = this.#open.get(path);
    if (known) {
      if (known.text !== text) replaceText(known.model, text.replace(/\r\n?/g, '\n'));
      known.text = text;
      return;
    }
    const model = editor.createModel(
      text,
      languageOf(path),
      Uri.from({ scheme: 'file', path: `${this.#root}/${path}` }),
    );
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    const entry = { model, text };
    this.#open.set(path, entry);
    model.onDidChangeContent(() => {
      if (!this.#syncing) this.#onchange(path, (entry.text = model.getValue()));
    });
  }
}
