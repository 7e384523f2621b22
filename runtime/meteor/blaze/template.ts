/** A template is a recipe for views, with the helpers, events and callbacks that they all share. */
import { Tracker } from '../tracker/index.ts';
import { environment } from './environment.ts';
import { readEventMap, type Handler } from './event-map.ts';
import { TemplateInstance } from './template-instance.ts';
import { dataOf, View, type Content, type RenderFunction } from './view.ts';

type Moment = 'created' | 'rendered' | 'destroyed';
type Callback = (this: TemplateInstance) => void;

/** How many templates may stand inside each other. Past it, one is taken to include itself without end. */
export const DEPTH_LIMIT = 200;

const NOT_HELPERS = new Set(['viewName', 'renderFunction', 'events', 'created', 'rendered', 'destroyed']);

function requireObject(value: unknown, what: string): void {
  if (!value || typeof value !== 'object') throw new Error(`${what} has to be an object`);
}

/**
 * ### Blaze.Template
 *
 * `<template name="row">` makes `Template.row`. `new Blaze.Template([viewName], render)` makes one by hand.
 */
export class Template {
  viewName: string;
  renderFunction: RenderFunction;
  readonly #helpers = new Map<string, unknown>();
  readonly #callbacks: Record<Moment, Callback[]> = { created: [], rendered: [], destroyed: [] };
  readonly #warned = new Set<string>();
  #handlers: Handler[] = [];

  constructor(viewName: string | RenderFunction, renderFunction?: RenderFunction) {
    this.viewName = typeof viewName === 'string' ? viewName : '';
    this.renderFunction = typeof viewName === 'string' ? renderFunction! : viewName;
    if (typeof this.renderFunction !== 'function') throw new Error('renderFunction must be a function');
  }

  /**
   * ### Template.helpers
   *
   * `Template.row.helpers({ name: function })` gives the template values to show. A helper's `this` is
   * the data context. It reruns when what it read changes, and may be async.
   */
  helpers(helpers: Record<string, unknown>): void {
    requireObject(helpers, 'Helpers dictionary');
    for (const name in helpers) this.#helpers.set(name, helpers[name]);
  }

  /**
   * ### Template.events
   *
   * `Template.row.events({ 'click .remove'(event, instance) {} })` handles events inside the template.
   * `this` is the data context of the matched element. Returning `false` prevents the default and
   * stops the event.
   */
  events(map: Record<string, Handler['run']>): void {
    requireObject(map, 'Event map');
    this.#handlers = [...this.#handlers, ...readEventMap(map)];
  }

  /**
   * ### Template.onCreated
   *
   * `Template.row.onCreated(function () {})` runs for each instance before it renders, with the instance as `this`.
   */
  onCreated(callback: Callback): void {
    this.#callbacks.created.push(callback);
  }

  /**
   * ### Template.onRendered
   *
   * `Template.row.onRendered(function () {})` runs once for each instance, when its elements are on the page.
   */
  onRendered(callback: Callback): void {
    this.#callbacks.rendered.push(callback);
  }

  /**
   * ### Template.onDestroyed
   *
   * `Template.row.onDestroyed(function () {})` runs for each instance as it leaves the page.
   */
  onDestroyed(callback: Callback): void {
    this.#callbacks.destroyed.push(callback);
  }

  /** Undocumented in Meteor, but how tests reach a helper: `Template.row.__helpers.get('name')`. */
  get __helpers(): Map<string, unknown> {
    return this.#helpers;
  }

  /** `template.constructView()` makes an unrendered view of it. */
  constructView(content?: RenderFunction, otherwise?: RenderFunction): View {
    return new TemplateView(this, content, otherwise);
  }

  // Each of the three below also takes the old spelling, an assignment to the template.

  _helper(name: string): unknown {
    const helper = this.#helpers.get(name);
    if (helper !== undefined || !Object.hasOwn(this, name) || NOT_HELPERS.has(name)) return helper;
    if (!environment.classic && !this.#warned.has(name)) {
      this.#warned.add(name);
      console.warn(`${this.viewName}.${name} = … is deprecated. Use ${this.viewName}.helpers({ … }).`);
    }
    return Reflect.get(this, name);
  }

  _handlers(): readonly Handler[] {
    if (this.#handlers.length === 0 && typeof this.events === 'object')
      this.#handlers = readEventMap(this.events);
    return this.#handlers;
  }

  _callbacks(moment: Moment): readonly Callback[] {
    const assigned = (this as Partial<Record<Moment, Callback>>)[moment];
    return typeof assigned === 'function' ? [assigned, ...this.#callbacks[moment]] : this.#callbacks[moment];
  }
}

export class TemplateView extends View {
  readonly template: Template;
  /** What `{{#name}}…{{else}}…{{/name}}` passed in. */
  readonly templateContentBlock: Template | null;
  readonly templateElseBlock: Template | null;
  readonly _handlers: readonly Handler[];
  #instance: TemplateInstance | undefined;
  #depth = 0;
  #announced = false;

  constructor(template: Template, content?: RenderFunction, otherwise?: RenderFunction) {
    super(template.viewName, template.renderFunction);
    this.template = template;
    this.templateContentBlock = content ? new PassedBlock('(contentBlock)', content, this) : null;
    this.templateElseBlock = otherwise ? new PassedBlock('(elseBlock)', otherwise, this) : null;
    this._handlers = template._handlers();
  }

  /** The instance, brought up to date. Like the data context that it reads, this is reactive. */
  templateInstance(): TemplateInstance {
    const instance = (this.#instance ??= new TemplateInstance(this));
    const shown = this.isRendered && !this.isDestroyed;
    instance.data = dataOf(this);
    instance.firstNode = shown ? this.firstNode() : null;
    instance.lastNode = shown ? this.lastNode() : null;
    return instance;
  }

  protected override _begin(): void {
    let outer = this._container;
    while (outer && !(outer instanceof TemplateView)) outer = outer._container;
    this.#depth = outer ? outer.#depth + 1 : 0;
    if (this.#depth >= DEPTH_LIMIT) {
      throw new Error(
        `Templates are nested more than ${DEPTH_LIMIT} deep. Does ${this.name} include itself without end?`,
      );
    }
    this._owner = this;
    this._scope = null;
    this._tell('created');
  }

  override _announce(): void {
    super._announce();
    if (this.#announced || this.template._callbacks('rendered').length === 0) return;
    this.#announced = true;
    Tracker.afterFlush(() => this.isDestroyed || this._tell('rendered'));
  }

  protected override _end(): void {
    this._tell('destroyed');
    this.#instance?._stopSubscriptions();
  }

  _tell(moment: Moment): void {
    for (const callback of this.template._callbacks(moment)) {
      this._callBack(() => callback.call(this.templateInstance()), this, moment === 'destroyed');
    }
  }
}

/** A block passed to a template. Wherever it is shown, it sees the helpers and variables of where it was written. */
class PassedBlock extends Template {
  readonly #receiver: View;

  constructor(name: string, content: RenderFunction, receiver: View) {
    super(name, content);
    this.#receiver = receiver;
  }

  override constructView(): View {
    const view = new View(this.viewName, this.renderFunction);
    view.onViewCreated(() => {
      view._owner = this.#receiver._container?._owner ?? null;
      view._scope = this.#receiver._container?._scope ?? null;
    });
    return view;
  }
}

export function asView(content: Content): View {
  if (content instanceof View) return content;
  if (content instanceof Template) return content.constructView();
  const what = typeof content === 'function' ? 'a function' : Object.prototype.toString.call(content);
  throw new Error(`Can't render ${what}. Expected a template, a view, text or an array of these.`);
}
