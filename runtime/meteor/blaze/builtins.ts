/** The views behind `#with`, `#if`, `#unless` and `#let`. Each updates as little as it can. */
import { Tracker } from '../tracker/index.ts';
import { Cell } from './cell.ts';
import { View, type DataHolder, type RenderFunction, type Scope } from './view.ts';

/** As JavaScript has it, except that an empty array is false. */
export const isTruthy = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : Boolean(value);

export class WithView extends View implements DataHolder {
  readonly dataVar = new Cell();
  /** Set when it only carries the arguments of an inclusion. */
  _forInclusion = false;
  readonly #data: unknown;

  constructor(data: unknown, content: RenderFunction) {
    super('with', content);
    this.#data = data;
  }

  protected override _begin(): void {
    this._with = this;
    this.dataVar.follow(this, this.#data);
  }
}

/** A condition that is neither true nor false yet. */
const UNDECIDED = Symbol('undecided');

/** Renders again only when the condition turns. While a promise is pending or rejected it shows nothing. */
export class IfView extends View {
  readonly #holds = new Cell();
  readonly #condition: unknown;

  constructor(
    name: 'if' | 'unless',
    condition: unknown,
    content: RenderFunction,
    otherwise?: RenderFunction,
  ) {
    super(name, () => {
      const holds = this.#holds.get();
      if (holds === undefined) return null;
      return (holds === (name === 'if') ? content : otherwise)?.call(this);
    });
    this.#condition = condition;
  }

  protected override _begin(): void {
    this.#holds.follow(this, this.#condition, (value) => (value === UNDECIDED ? undefined : isTruthy(value)));
  }
}

/** `{{#with}}`: the argument is worked out once, and serves as both condition and data context. */
export class ConditionalWithView extends View {
  readonly #value = new Cell();
  readonly #data: () => unknown;

  constructor(data: () => unknown, content: RenderFunction, otherwise?: RenderFunction) {
    super('Spacebars_with', () => {
      // The data context keeps its last true value, so helpers inside never see the false one.
      let kept: unknown;
      const keep = () => {
        const value = this.#value.get();
        return isTruthy(value) ? (kept = value) : kept;
      };
      return new IfView(
        'if',
        () => (this.#value.is('resolved') ? this.#value.get() : UNDECIDED),
        () => new WithView(keep, content),
        otherwise,
      );
    });
    this.#data = data;
  }

  protected override _begin(): void {
    this.#value.follow(this, () => {
      // This puts the condition in the flush ahead of the helpers inside, which a false value must stop.
      Tracker.currentComputation?.onInvalidate(() => this.#value.changed());
      return this.#data();
    });
  }
}

export class LetView extends View implements Scope {
  readonly _variables = new Map<string, Cell>();
  _outerScope: Scope | null = null;
  readonly #sources: [string, unknown][];

  constructor(sources: [name: string, source: unknown][], content: RenderFunction) {
    super('let', content);
    this.#sources = sources;
  }

  _variable(name: string): Cell | undefined {
    return this._variables.get(name);
  }

  protected override _begin(): void {
    this._outerScope = this._scope;
    this._scope = this;
    for (const [name, source] of this.#sources) {
      const cell = new Cell();
      this._variables.set(name, cell);
      cell.follow(this, source);
    }
  }
}
