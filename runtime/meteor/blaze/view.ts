/**
 * A view is a reactive region of the page. All that it starts ends with it: its content when it
 * renders again, and its autoruns and subscriptions when it is destroyed.
 */
import { withComputation } from '../tracker/computation.ts';
import { Computation, Tracker } from '../tracker/index.ts';
import type { Cell } from './cell.ts';
import { environment, type Connection, type SubscriptionHandle } from './environment.ts';
import { firstNode, lastNode, Span } from './span.ts';

/** Text, a number, a template, a view, an `HTML` node, nothing, or an array of these. */
export type Content = unknown;

export interface RenderFunction {
  (this: View): Content;
  /** Set when it reads nothing reactive, and so needs no computation. */
  constant?: boolean;
}

export const constant = (render: RenderFunction): RenderFunction => Object.assign(render, { constant: true });

type Moment = 'created' | 'ready' | 'destroyed';

let current: View | null = null;

export const currentView = (): View | null => current;

export function withView<T>(view: View | null | undefined, run: () => T): T {
  const outer = current;
  current = view ?? null;
  try {
    return run();
  } finally {
    current = outer;
  }
}

/**
 * ### Blaze.View
 *
 * `Blaze.View([name], render)` is a region that shows what `render` returns, and renders again when
 * something that it read changes. It has `name`, `parentView`, `isCreated`, `isRendered`,
 * `isDestroyed` and `renderCount`.
 */
export class View extends Span {
  name: string;
  /** Unset until it is created, unless it is to have another parent than its container. */
  parentView: View | null | undefined;
  isCreated = false;
  isRendered = false;
  isDestroyed = false;
  renderCount = 0;

  _render: RenderFunction;
  /** The view whose content this is. It differs from `parentView` around a content block. */
  _container: View | null = null;
  /** The nearest view that sets a data context, this one included. */
  _with: DataHolder | null = null;
  /** The view of the template in whose text this view was written. */
  _owner: View | null = null;
  /** The nearest view in that text that names variables, this one included. */
  _scope: Scope | null = null;
  /** Set when it is rendered to a string: it is read once and never updated. */
  _once = false;
  /** What its present content has started. */
  _started: (View | Computation)[] = [];
  #callbacks: Partial<Record<Moment, (() => void)[]>> | null = null;
  #autoruns: Set<Computation> | null = null;

  constructor(name: string | RenderFunction, render?: RenderFunction) {
    super();
    this.name = typeof name === 'string' ? name : '';
    this._render = typeof name === 'string' ? render! : name;
  }

  /** `view.autorun(run)` is `Tracker.autorun` until the view is destroyed, with the view as `this`. */
  autorun(run: (this: View, computation: Computation) => unknown): Computation {
    if (!this.isCreated) {
      throw new Error('View#autorun must be called from the created callback at the earliest');
    }
    const computation = Tracker.autorun((self) => withView(this, () => run.call(this, self)));
    const autoruns = (this.#autoruns ??= new Set()).add(computation);
    computation.onStop(() => autoruns.delete(computation));
    if (this.isDestroyed) computation.stop();
    return computation;
  }

  /** `view.subscribe(args, [{ connection }])` subscribes until the view is destroyed. */
  subscribe(args: unknown[], options?: { connection?: Connection }): SubscriptionHandle {
    const handle = (options?.connection ?? environment.connection!).subscribe(...args);
    if (this.isDestroyed) handle.stop();
    else this.onViewDestroyed(() => handle.stop());
    return handle;
  }

  /** `view.onViewCreated(callback)` calls back before the first render. */
  onViewCreated(callback: (this: View) => void): void {
    this.#on('created', callback);
  }

  /** `view.onViewReady(callback)` calls back at the flush after each render, once it is in its parent. */
  onViewReady(callback: (this: View) => void): void {
    this.#on('ready', callback);
  }

  /** `view.onViewDestroyed(callback)` calls back after the views inside it have been destroyed. */
  onViewDestroyed(callback: (this: View) => void): void {
    this.#on('destroyed', callback);
  }

  removeViewDestroyedListener(callback: () => void): void {
    const callbacks = this.#callbacks;
    if (callbacks) callbacks.destroyed = callbacks.destroyed?.filter((other) => other !== callback);
  }

  /** `view.firstNode()` is its first node, which may be an empty text. */
  firstNode(): ChildNode {
    return firstNode(this.#shown());
  }

  /** `view.lastNode()` is its last node, which may be an empty text. */
  lastNode(): ChildNode {
    return lastNode(this.#shown());
  }

  _create(container: View | null): void {
    if (this.isCreated) throw new Error("Can't render the same View twice");
    this.isCreated = true;
    this._container = container;
    if (this.parentView === undefined) this.parentView = container;
    this._with = this.parentView?._with ?? null;
    this._owner = container?._owner ?? null;
    this._scope = container?._scope ?? null;
    this._begin();
    this.#fire('created');
  }

  /** A kind of view sets itself up here, once it knows its parent. */
  protected _begin(): void {}

  protected _end(): void {}

  override _announce(): void {
    super._announce();
    if (this.#callbacks?.ready) Tracker.afterFlush(() => this.isDestroyed || this.#fire('ready'));
  }

  /** Stops its content. The nodes stay until the caller takes them away. */
  _stopContent(): void {
    const started = this._started;
    if (started.length === 0) return;
    this._started = [];
    for (const each of started) {
      if (each instanceof Computation) each.stop();
      else each._destroy();
    }
  }

  _destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this._stopContent();
    this._end();
    this.#fire('destroyed');
    if (this.#autoruns) for (const computation of this.#autoruns) computation.stop();
  }

  #shown(): this {
    if (!this.isRendered || this._once) throw new Error('View must be attached before accessing its DOM');
    return this;
  }

  #on(moment: Moment, callback: () => void): void {
    ((this.#callbacks ??= {})[moment] ??= []).push(callback);
  }

  #fire(moment: Moment): void {
    for (const callback of this.#callbacks?.[moment] ?? [])
      this._callBack(callback, this, moment === 'destroyed');
  }

  /** Runs an app's callback. One that throws during a teardown must not leave the rest running. */
  protected _callBack(callback: () => void, self: unknown, tearingDown = false): void {
    try {
      withComputation(null, () => withView(this, () => callback.call(self)));
    } catch (error) {
      if (!tearingDown) throw error;
      environment.reportError(error, 'onDestroyed callback');
    }
  }
}

export interface DataHolder extends View {
  dataVar: Cell;
}

export interface Scope extends View {
  _outerScope: Scope | null;
  _variable(name: string): Cell | undefined;
}

/** The data context `levels` above that of `view`, or `null` where there is none. Reactive. */
export function dataOf(view: View | null, levels = 0): unknown {
  let holder = view?._with;
  for (; holder && levels > 0; levels--) holder = holder.parentView?._with;
  return holder ? holder.dataVar.get() : null;
}

const VIEW = Symbol('view');
type Marked = Node & { [VIEW]?: View };

/** Notes that `node` stands at the top of `view`. */
export function mark(node: Marked, view: View): void {
  node[VIEW] = view;
}

/** The innermost view that holds `node`. */
export function viewOf(node: Marked | null): View | null {
  while (node && !node[VIEW]) node = node.parentNode;
  return node?.[VIEW] ?? null;
}
