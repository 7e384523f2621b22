/** Putting views on the page, taking them off, and asking what is there. */
import { withComputation } from '../tracker/computation.ts';
import { WithView } from './builtins.ts';
import { mountView } from './mount.ts';
import { toHtml } from './serialize.ts';
import { insert, placeholder, remove as removeNodes, type Host } from './span.ts';
import { asView, Template } from './template.ts';
import { constant, currentView, dataOf, View, viewOf, type Content, type RenderFunction } from './view.ts';

/** The views that `render` has put straight into an element. They end when it does. */
const roots = new WeakMap<Node, Set<View>>();
/** Views that `renderWithData` made, and that go when their content is removed. */
const wrappers = new WeakSet<View>();

function toView(content: Content): View {
  if (content == null) throw new Error(`Can't render ${content}`);
  if (content instanceof View || content instanceof Template) return asView(content);
  return new View('render', typeof content === 'function' ? (content as RenderFunction) : () => content);
}

function withData(content: Content, data: unknown): View {
  const view = toView(content);
  const wrapper = new WithView(
    data,
    constant(() => view),
  );
  wrapper._forInclusion = true;
  wrappers.add(wrapper);
  return wrapper;
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.nodeType === 'number';

/**
 * ### Blaze.render
 *
 * `Blaze.render(template, parentNode, [nextNode], [parentView])` puts a template or view on the page,
 * keeps it up to date, and returns its view.
 */
export function render(
  content: Content,
  host: Host,
  next?: Node | View | null,
  parentView?: View | null,
): View {
  if (next instanceof View) [parentView, next] = [next, null];
  if (!isNode(host)) throw new Error("'parentElement' must be a DOM node");
  if (next && !isNode(next)) throw new Error("'nextNode' must be a DOM node");
  const view = toView(content);
  if (view.isCreated) throw new Error("Can't render the same View twice");
  withComputation(null, () => {
    try {
      mountView(view, parentView ?? null, host);
      insert(view, host, next ?? null);
    } catch (error) {
      view._destroy();
      throw error;
    }
    view._announce();
  });
  const siblings = roots.get(host) ?? new Set();
  roots.set(host, siblings.add(view));
  const around = viewOf(host);
  around?._started.push(view);
  view.onViewDestroyed(() => {
    siblings.delete(view);
    if (around) around._started = around._started.filter((other) => other !== view);
  });
  return view;
}

/**
 * ### Blaze.renderWithData
 *
 * `Blaze.renderWithData(template, data, parentNode, [nextNode], [parentView])` is `Blaze.render` with a
 * data context. If `data` is a function, it is rerun reactively.
 */
export function renderWithData(
  content: Content,
  data: unknown,
  host: Host,
  next?: Node | View | null,
  parentView?: View | null,
): View {
  return render(withData(content, data), host, next, parentView);
}

/**
 * ### Blaze.remove
 *
 * `Blaze.remove(view)` takes a rendered view off the page and stops all that it started.
 */
export function remove(view: View): void {
  if (!(view instanceof View) || !view.isRendered)
    throw new Error('Expected template rendered with Blaze.render');
  if (view._container && wrappers.has(view._container)) view = view._container;
  if (view.isDestroyed) return;
  const isRoot = roots.get(view._host)?.has(view);
  view._destroy();
  // A view inside another must leave a node behind, to hold its place.
  if (isRoot) removeNodes(view);
  else view._replace([placeholder()]);
}

/** Ends the views that were rendered into an element that is gone. */
export function destroyViewsIn(host: Node): void {
  for (const view of roots.get(host) ?? []) view._destroy();
}

/**
 * ### Blaze.toHTML
 *
 * `Blaze.toHTML(template)` renders a template or view to a string.
 */
export function toHTML(content: Content): string {
  return toHtml(toView(content), currentView());
}

/**
 * ### Blaze.toHTMLWithData
 *
 * `Blaze.toHTMLWithData(template, data)` is `Blaze.toHTML` with a data context.
 */
export function toHTMLWithData(content: Content, data: unknown): string {
  return toHTML(withData(content, data));
}

/**
 * ### Blaze.getView
 *
 * `Blaze.getView([element])` returns the innermost view around an element, or else the current view.
 */
export function getView(from?: Node | View | string | null, name?: string): View | null {
  if (typeof from === 'string') [name, from] = [from, null];
  if (!from && !currentView()) throw new Error('There is no current view');
  if (from && !(from instanceof View) && !isNode(from)) throw new Error('Expected DOM element or View');
  let view = from instanceof View ? from.parentView : from ? viewOf(from) : currentView();
  while (view && name && view.name !== name) view = view.parentView;
  return view ?? null;
}

/**
 * ### Blaze.getData
 *
 * `Blaze.getData([elementOrView])` returns the data context there, or else the current one. Reactive.
 */
export function getData(from?: Node | View | null): unknown {
  return dataOf(from instanceof View ? from : getView(from));
}
