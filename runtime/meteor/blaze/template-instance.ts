/** One use of a template on the page: `this` in its life-cycle callbacks, and `Template.instance()`. */
import { Dependency, type Computation } from '../tracker/index.ts';
import { environment, type Connection, type SubscriptionHandle } from './environment.ts';
import { selectAll } from './select.ts';
import { nodesOf } from './span.ts';
import type { View } from './view.ts';

interface SubscribeOptions {
  onReady?(): void;
  onError?(error: unknown): void;
  onStop?(error?: unknown): void;
  connection?: Connection;
}

/** Takes the callbacks off the end of a subscription's arguments, if they are there. */
function takeOptions(args: unknown[]): SubscribeOptions {
  const last = args.at(-1);
  if (typeof last === 'function') return { onReady: args.pop() as () => void };
  const entries = last && typeof last === 'object' ? Object.entries(last) : [];
  const isOption = ([key, value]: [string, unknown]) =>
    key === 'connection' || (/^on(?:Ready|Error|Stop)$/.test(key) && typeof value === 'function');
  return entries.length > 0 && entries.every(isOption) ? (args.pop() as SubscribeOptions) : {};
}

/**
 * ### Blaze.TemplateInstance
 *
 * Keep a template's own state on it. `data` is its data context, and is not reactive.
 * `firstNode` and `lastNode` are its ends on the page, and `view` is its `Blaze.View`.
 */
export class TemplateInstance {
  view: View;
  data: unknown = null;
  firstNode: ChildNode | null = null;
  lastNode: ChildNode | null = null;
  readonly #subscriptions = new Map<unknown, SubscriptionHandle>();
  readonly #subscriptionsChanged = new Dependency();

  constructor(view: View) {
    this.view = view;
  }

  /**
   * ### template.findAll
   *
   * `template.findAll(selector)` returns the matching elements inside this instance.
   */
  findAll(selector: string): Element[] {
    const { view } = this;
    if (!view.isRendered) throw new Error("Can't use $ on template instance with no DOM");
    const own = new Set<Node>(nodesOf(view));
    return selectAll(view._host, selector).filter((element) => {
      let top: Node = element;
      while (top.parentNode !== view._host) top = top.parentNode!;
      return own.has(top);
    });
  }

  /**
   * ### template.find
   *
   * `template.find(selector)` returns the first matching element inside this instance, or `null`.
   */
  find(selector: string): Element | null {
    return this.findAll(selector)[0] ?? null;
  }

  /**
   * ### template.$
   *
   * `template.$(selector)` is `findAll` as a jQuery object.
   */
  $(selector: string): JQuery<Element> | Element[] {
    const found = this.findAll(selector);
    return environment.jQuery?.(found) ?? found;
  }

  /**
   * ### template.autorun
   *
   * `template.autorun(run)` is `Tracker.autorun` until the instance is destroyed.
   * `Template.currentData()` and `Template.instance()` work inside it.
   */
  autorun(run: (computation: Computation) => unknown): Computation {
    return this.view.autorun(run);
  }

  /**
   * ### template.subscribe
   *
   * `template.subscribe(name, ...args, [callbacks])` is `Meteor.subscribe` until the instance is destroyed.
   * `callbacks` may name another `connection`.
   */
  subscribe(...args: unknown[]): SubscriptionHandle {
    const { connection = environment.connection!, ...callbacks } = takeOptions(args);
    const subscriptions = this.#subscriptions;
    const onStop = (error?: unknown) => {
      if (subscriptions.delete(id)) this.#subscriptionsChanged.changed();
      callbacks.onStop?.(error);
    };
    const handle = connection.subscribe(...args, { ...callbacks, onStop });
    // An autorun that subscribes again to the same thing gets the same id.
    const id = handle.subscriptionId ?? handle;
    if (this.view.isDestroyed) handle.stop();
    else if (!subscriptions.has(id)) {
      subscriptions.set(id, handle);
      this.#subscriptionsChanged.changed();
    }
    return handle;
  }

  /**
   * ### template.subscriptionsReady
   *
   * True when all of this instance's subscriptions are ready. Reactive.
   * In Spacebars it is `{{#if Template.subscriptionsReady}}`.
   */
  subscriptionsReady(): boolean {
    this.#subscriptionsChanged.depend();
    return [...this.#subscriptions.values()].every((handle) => handle.ready());
  }

  _stopSubscriptions(): void {
    for (const handle of [...this.#subscriptions.values()]) handle.stop();
  }
}
