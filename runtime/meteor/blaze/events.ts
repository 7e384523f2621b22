/**
 * Template events are delegated: a template's parent element has one listener for each kind of
 * event, however many instances stand in it. Handlers run from the target outwards, and for each
 * element from the innermost template outwards.
 */
import { withComputation } from '../tracker/computation.ts';
import { environment } from './environment.ts';
import type { Handler } from './event-map.ts';
import { wrapEvent, type TemplateEvent } from './event-object.ts';
import { matches } from './select.ts';
import { isElement, type Host } from './span.ts';
import { TemplateView } from './template.ts';
import { dataOf, viewOf, withView } from './view.ts';

/** These are taken only as they bubble. Any other event that does not bubble is taken on its way down. */
const ALWAYS_BUBBLES = new Set('blur change click focus focusin focusout reset submit'.split(' '));

const bubbling = new WeakMap<Node, Set<string>>();
const capturing = new WeakMap<Node, Set<string>>();

function isNew(listeners: WeakMap<Node, Set<string>>, host: Host, name: string): boolean {
  const names = listeners.get(host) ?? new Set();
  if (names.has(name)) return false;
  listeners.set(host, names.add(name));
  return true;
}

export function listen(host: Host, handlers: readonly Handler[]): void {
  for (const { type, carrier } of handlers) {
    if (isNew(bubbling, host, carrier)) listenForBubbles(host, carrier);
    if (!ALWAYS_BUBBLES.has(type) && isNew(capturing, host, type))
      host.addEventListener(type, onCapture, true);
  }
}

/** jQuery has dropped its listeners on `host`. */
export function forgetListeners(host: Node): void {
  bubbling.delete(host);
}

function listenForBubbles(host: Host, carrier: string): void {
  const wanted = (handler: Handler) => handler.carrier === carrier;
  // jQuery's `trigger` reaches only the listeners that jQuery added.
  if (environment.jQuery) {
    environment.jQuery(host).on(carrier, (event, ...extra) => dispatch(host, event, wanted, true, extra));
  } else {
    host.addEventListener(carrier.split('.')[0]!, (event) => dispatch(host, wrapEvent(event), wanted, true));
  }
}

function onCapture(this: Host, event: Event): void {
  // A real pointer's `mouseenter` has already come as a `mouseover`.
  if (event.bubbles || (event.isTrusted && isCrossing(event.type))) return;
  dispatch(this, wrapEvent(event), (handler) => handler.type === event.type, false);
}

const isCrossing = (type: string) => /^(?:mouse|pointer)(?:enter|leave)$/.test(type);

function dispatch(
  host: Host,
  event: TemplateEvent,
  wanted: (handler: Handler) => boolean,
  bubbles: boolean,
  extra: unknown[] = [],
): void {
  const { type, target } = event;
  if (type === 'click' && event.button) return;
  const path: Element[] = [];
  for (let node: Node | null = target; node !== host; node = node.parentNode) {
    if (!node) return;
    if (isElement(node)) path.push(node);
  }
  const views: TemplateView[] = [];
  for (let view = viewOf(path.at(-1) ?? null); view?._host === host; view = view._container) {
    if (view instanceof TemplateView) views.push(view);
  }

  // What matches is settled first, since a handler may change the page.
  const steps = (bubbles ? path : path.slice(0, 1))
    .filter(
      (element) => !viewOf(element)?.isDestroyed && !(type === 'click' && Reflect.get(element, 'disabled')),
    )
    .map((element) => {
      const applies = (handler: Handler) =>
        wanted(handler) &&
        (handler.selector ? matches(element, handler.selector, host) : element === target) &&
        !(isCrossing(handler.type) && element.contains(event.relatedTarget ?? null));
      return {
        element,
        calls: views.flatMap((view) => view._handlers.filter(applies).map((handler) => ({ view, handler }))),
      };
    });

  event.delegateTarget = host;
  for (const { element, calls } of steps) {
    for (const { view, handler } of calls) {
      if (view.isDestroyed || event.isImmediatePropagationStopped()) continue;
      event.currentTarget = element;
      if (isCrossing(handler.type)) event.type = handler.type;
      const result = withComputation(null, () =>
        withView(view, () =>
          handler.run.call(dataOf(viewOf(element)) ?? {}, event, view.templateInstance(), ...extra),
        ),
      );
      event.type = type;
      if (result === false) {
        event.preventDefault();
        event.stopPropagation();
      }
    }
    if (calls.length > 0 && event.isPropagationStopped()) break;
  }
}
