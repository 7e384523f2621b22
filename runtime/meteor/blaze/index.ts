/**
 * ## Blaze
 *
 * `import { Blaze } from 'meteor/blaze'`. Renders templates from code, and keeps the page up to date.
 */
import { scriptUrls } from './attributes.ts';
import { IfView, LetView, WithView } from './builtins.ts';
import { callable } from './callable.ts';
import { EachView } from './each.ts';
import { getData, getView, remove, render, renderWithData, toHTML, toHTMLWithData } from './render.ts';
import { TemplateInstance } from './template-instance.ts';
import { Template } from './template.ts';
import { currentView, View, withView, type RenderFunction } from './view.ts';

export { HTML } from './html.ts';

/** Helpers that every template sees. */
export const globalHelpers: Record<string, unknown> = Object.create(null);

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
};

export const Blaze = {
  View: callable(View),
  Template: callable(Template),
  TemplateInstance,
  render,
  renderWithData,
  remove,
  toHTML,
  toHTMLWithData,
  getData,
  getView,

  /**
   * ### Blaze.With
   *
   * `Blaze.With(data, content)` makes a view with a data context. `data` may be a reactive function.
   */
  With: (data: unknown, content: RenderFunction): View => new WithView(data, content),

  /**
   * ### Blaze.If
   *
   * `Blaze.If(condition, content, [otherwise])` makes the view of `{{#if}}` from three functions.
   */
  If: (condition: unknown, content: RenderFunction, otherwise?: RenderFunction): View =>
    new IfView('if', condition, content, otherwise),

  /**
   * ### Blaze.Unless
   *
   * `Blaze.Unless(condition, content, [otherwise])` is `Blaze.If` the other way round.
   */
  Unless: (condition: unknown, content: RenderFunction, otherwise?: RenderFunction): View =>
    new IfView('unless', condition, content, otherwise),

  /**
   * ### Blaze.Each
   *
   * `Blaze.Each(list, content, [otherwise])` makes the view of `{{#each}}`. `list` returns an array or a cursor.
   */
  Each: (list: unknown, content: RenderFunction, otherwise?: RenderFunction): View =>
    new EachView(list, content, { otherwise }),

  /**
   * ### Blaze.Let
   *
   * `Blaze.Let({ name: value }, content)` makes the view of `{{#let}}`.
   */
  Let: (variables: object, content: RenderFunction): View => new LetView(Object.entries(variables), content),

  /**
   * ### Blaze.isTemplate
   *
   * `Blaze.isTemplate(value)` tells whether `value` is a template.
   */
  isTemplate: (value: unknown): value is Template => value instanceof Template,

  /**
   * ### Blaze.currentView
   *
   * The view whose helper, callback, autorun or event handler is running, or `null`.
   */
  get currentView(): View | null {
    return currentView();
  },

  registerHelper: (name: string, helper: unknown): void => void (globalHelpers[name] = helper),
  deregisterHelper: (name: string): void => void delete globalHelpers[name],
  _globalHelpers: globalHelpers,
  _withCurrentView: withView,
  _escape: (text: string): string => text.replace(/[&<>"'`]/g, (character) => ESCAPES[character]!),
  _allowJavascriptUrls: (): void => void (scriptUrls.allowed = true),
  _javascriptUrlsAllowed: (): boolean => scriptUrls.allowed,
};
