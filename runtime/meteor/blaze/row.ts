/** The view of one item of an `#each`. It holds the item, as data context or as a variable, and `@index`. */
import { Cell } from './cell.ts';
import { View, type DataHolder, type RenderFunction, type Scope } from './view.ts';

export interface List {
  /** The `item` of `{{#each item in list}}`. */
  variableName: string | undefined;
  /** Asks for the indexes of the rows to be kept true from now on. */
  _watchIndexes(): void;
}

export class Row extends View implements DataHolder, Scope {
  readonly dataVar = new Cell();
  readonly _key: unknown;
  _index: number;
  _outerScope: Scope | null = null;
  readonly #list: List;
  #indexCell: Cell | undefined;

  constructor(list: List, key: unknown, item: unknown, index: number, content: RenderFunction) {
    super(list.variableName ? 'item' : 'with', content);
    this.#list = list;
    this._key = key;
    this._index = index;
    this._show(item);
  }

  _show(item: unknown): void {
    this.dataVar.take(this, item);
  }

  _number(index: number): void {
    this._index = index;
    this.#indexCell?.set(index);
  }

  _variable(name: string): Cell | undefined {
    if (name !== '@index') return name === this.#list.variableName ? this.dataVar : undefined;
    this.#list._watchIndexes();
    return (this.#indexCell ??= new Cell().set(this._index));
  }

  protected override _begin(): void {
    this._outerScope = this._scope;
    this._scope = this;
    if (!this.#list.variableName) this._with = this;
  }
}
