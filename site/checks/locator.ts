/** Elements of a client's page, looked up afresh at each use. A gesture goes to the first of them. */
import { find, perform, view, type ElementView, type Gesture, type Selector } from './in-page.ts';
import { code, Miss, show } from './miss.ts';
import { sourceOf, valueOf, type Stage } from './stage.ts';

/** Somewhere to look for elements: a whole page, or inside other elements. */
export class Scope {
  protected readonly stage: Stage;
  protected readonly letter: string;
  protected readonly selectors: Selector[];

  constructor(stage: Stage, letter: string, selectors: Selector[] = []) {
    this.stage = stage;
    this.letter = letter;
    this.selectors = selectors;
  }

  /** Visible elements that match `css`. `hasText` is part of their text, in either case. */
  locator(css: string, { hasText }: { hasText?: string } = {}): Locator {
    return new Locator(this.stage, this.letter, [...this.selectors, { css, hasText }]);
  }

  /** Visible elements with this in their label, `aria-label`, placeholder or `alt`. */
  getByLabel(label: string): Locator {
    return new Locator(this.stage, this.letter, [...this.selectors, { css: '*', label }]);
  }
}

export class Locator extends Scope {
  /** A negative index counts from the end. */
  nth(nth: number): Locator {
    const last = this.selectors.length - 1;
    const selectors = this.selectors.map((each, index) => (index === last ? { ...each, nth } : each));
    return new Locator(this.stage, this.letter, selectors);
  }

  click(): Promise<void> {
    return this.#perform({ kind: 'click' }, 'click');
  }

  dblclick(): Promise<void> {
    return this.#perform({ kind: 'dblclick' }, 'click');
  }

  focus(): Promise<void> {
    return this.#perform({ kind: 'focus' }, 'focus');
  }

  blur(): Promise<void> {
    return this.#perform({ kind: 'blur' }, 'leave');
  }

  /** Replaces a field's text at once. */
  fill(text: string): Promise<void> {
    return this.#perform({ kind: 'fill', text: String(text) }, 'type in');
  }

  /** Adds text to a field, a key at a time. */
  type(text: string): Promise<void> {
    return this.#perform({ kind: 'press', keys: [...text] }, 'type in');
  }

  /** `key` is as in `KeyboardEvent.key`: `Enter`, `Tab`, `ArrowLeft`. */
  press(key: string): Promise<void> {
    return this.#perform({ kind: 'press', keys: [key] }, `press ${key} in`);
  }

  /** Drags or swipes from the element's centre, by so many pixels. */
  drag(x: number, y = 0): Promise<void> {
    return this.#perform({ kind: 'drag', x, y }, 'drag');
  }

  async count(): Promise<number> {
    return (await this.elements()).length;
  }

  async texts(): Promise<string[]> {
    return (await this.elements()).map(({ text }) => text);
  }

  async getAttribute(name: string): Promise<string | null> {
    const [first] = await this.elements();
    return new Map(first?.attributes).get(name) ?? null;
  }

  async elements(): Promise<ElementView[]> {
    await this.stage.settle();
    return (await this.#run(`(${view})(${sourceOf(find, [this.selectors])})`)) as ElementView[];
  }

  /** Names the elements for a learner. */
  override toString(): string {
    const names = this.selectors.map(({ css, hasText, label }) => {
      if (label !== undefined) return `what is labelled ${show(label)}`;
      return hasText === undefined ? code(css) : `${code(css)} with ${show(hasText)}`;
    });
    return names.reverse().join(' in ');
  }

  async #run(source: string): Promise<unknown> {
    return valueOf(await this.stage.preview(this.letter).evaluate(source), 'The page');
  }

  async #perform(gesture: Gesture, verb: string): Promise<void> {
    const source = `(${perform})(${sourceOf(find, [this.selectors])}, ${JSON.stringify(gesture)})`;
    const obstacle = await this.stage.act(() => this.#run(source));
    if (!obstacle) return;
    const saw = obstacle === 'missing' ? 'no such element on the page' : 'that it is disabled';
    throw new Miss({ saw, wanted: `to ${verb} ${this}` });
  }
}
