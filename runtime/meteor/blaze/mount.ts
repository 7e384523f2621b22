/**
 * Turns content into live nodes. The nodes of a view are built away from the page, and whoever
 * mounted it puts them in. Everything here expects to run outside any computation.
 */
import { withComputation } from '../tracker/computation.ts';
import { Computation } from '../tracker/index.ts';
import { createElement, updateAttributes, type AttributeTexts } from './attributes.ts';
import { environment } from './environment.ts';
import { listen } from './events.ts';
import { CharRef, Comment, Compiled, parse, Raw, Tag } from './html.ts';
import { attributeTexts, isPrintable } from './serialize.ts';
import { insert, placeholder, Span, type Host, type Member } from './span.ts';
import { asView, TemplateView } from './template.ts';
import { mark, View, withView, type Content } from './view.ts';

/** A view that keeps its members by itself, instead of rendering them anew. */
export abstract class SelfUpdatingView extends View {
  abstract _fill(): void;
}

/** Creates `view` and builds its nodes, which are to go into `host`. */
export function mountView(view: View, container: View | null, host: Host): View {
  view._host = host;
  view._create(container);
  if (view instanceof TemplateView) listen(host, view._handlers);
  if (view instanceof SelfUpdatingView) view._fill();
  else if (view._render.constant) view._members = build(view, view._render());
  else renderReactively(view);
  if (view.isDestroyed) view._stopContent();
  view.renderCount = 1;
  view.isRendered = true;
  return view;
}

/** Mounts a view that ends with the present content of `container`. */
export function mountChild(view: View, container: View, host: Host): View {
  container._started.push(view);
  return mountView(view, container, host);
}

/** Runs `update` now and on every change, for as long as the present content of `view` lives. */
export function bind(view: View, update: () => void): void {
  view._started.push(
    new Computation((computation) => {
      withView(view, update);
      if (!computation.firstRun) environment.updated?.(view);
    }),
  );
}

function renderReactively(view: View): void {
  let shown: Content;
  view.autorun((self) => {
    const [previous, content] = [shown, view._render()];
    shown = content;
    // Content stops the moment it is out of date, so none of its helpers reruns on data not meant for it.
    self.onInvalidate(() => view._stopContent());
    if (self.firstRun) return;
    view.renderCount++;
    if (content !== previous || !(content == null || isPrintable(content))) rerender(view, content);
  });
  view._members = build(view, shown);
}

function rerender(view: View, content: Content): void {
  withComputation(null, () => {
    view._stopContent();
    let members: Member[] | undefined;
    try {
      members = build(view, content);
    } finally {
      if (!members) view._stopContent();
      if (!view.isDestroyed) view._replace(members ?? [placeholder()]);
    }
    environment.updated?.(view);
  });
}

function build(view: View, content: Content): Member[] {
  const members: Member[] = [];
  mountContent(content, view, view._host, members);
  if (members.length === 0) members.push(placeholder());
  for (const member of members) if (!(member instanceof Span)) mark(member, view);
  return members;
}

function mountContent(content: Content, view: View, host: Host, members: Member[]): void {
  if (content instanceof Compiled) content.mount(view, host, members);
  else if (content == null) return;
  else if (isPrintable(content)) members.push(document.createTextNode(String(content)));
  else if (Array.isArray(content)) for (const part of content) mountContent(part, view, host, members);
  else if (content instanceof Tag) members.push(mountTag(content, view, host));
  else if (content instanceof Raw) for (const node of parse(content.value, host)) members.push(node);
  else if (content instanceof CharRef) members.push(document.createTextNode(content.str));
  else if (content instanceof Comment) members.push(document.createComment(content.value));
  else members.push(mountChild(asView(content), view, host));
}

function mountTag({ tagName, attrs, children }: Tag, view: View, host: Host): Element {
  const element = createElement(tagName, host, document);
  const hasValue = tagName === 'textarea' && children.length > 0;
  const attributes = hasValue ? { ...attrs, value: children } : attrs;
  if (attributes) {
    let shown: AttributeTexts | null = null;
    bind(view, () => updateAttributes(element, shown, (shown = attributeTexts(attributes, view))));
  }
  const members: Member[] = [];
  if (!hasValue) mountContent(children, view, element, members);
  for (const member of members) insert(member, element, null);
  for (const member of members) if (member instanceof Span) member._announce();
  return element;
}
