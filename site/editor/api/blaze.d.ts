// What the editor offers for templates.

/** Client only. Draws templates, and keeps the page in step with their data. */
declare namespace Blaze {
  /** One rendering of a template. Keep its own state here, as properties. */
  interface TemplateInstance {
    /** Its data context. Not reactive; `Template.currentData()` is. */
    data: any;
    firstNode: Node;
    lastNode: Node;
    view: View;
    /** Its first element that matches a CSS selector. */
    find(selector: string): HTMLInputElement;
    /** All its elements that match a CSS selector. */
    findAll(selector: string): HTMLElement[];
    /** As `findAll`, but as a jQuery object. */
    $(selector: string): any;
    /** As `Tracker.autorun`, but it stops when the instance is destroyed. */
    autorun(run: (this: TemplateInstance, computation: Tracker.Computation) => unknown): Tracker.Computation;
    /** As `Meteor.subscribe`, but it stops when the instance is destroyed. */
    subscribe(name: string, ...args: any[]): Meteor.Subscription;
    /** True when all that `this.subscribe` asked for has arrived. Reactive. */
    subscriptionsReady(): boolean;
    [state: string]: any;
  }

  type TemplateEvent = KeyboardEvent &
    MouseEvent & { target: HTMLInputElement; currentTarget: HTMLInputElement; originalEvent: Event };

  interface Template {
    /** Gives the template values to show. In a helper `this` is the data context. It reruns when what it read changes. */
    helpers(helpers: Record<string, unknown> & ThisType<any>): void;
    /** Handles events, by keys such as `'click .add'`. In a handler `this` is the element's data context. */
    events(
      handlers: Record<string, (this: any, event: TemplateEvent, instance: TemplateInstance) => unknown>,
    ): void;
    /** Runs for each new instance, before it is drawn. Set up state and subscriptions here. */
    onCreated(callback: (this: TemplateInstance) => unknown): void;
    /** Runs once an instance is in the page. Start plugins here. */
    onRendered(callback: (this: TemplateInstance) => unknown): void;
    /** Runs when an instance has left the page. Clean up here. */
    onDestroyed(callback: (this: TemplateInstance) => unknown): void;
  }

  interface View {
    name: string;
    parentView: View | null;
  }

  /** Draws a template into an element, and keeps it up to date. */
  function render(template: Template, parent: Node, before?: Node): View;
  /** As `render`, with a data context. */
  function renderWithData(template: Template, data: object, parent: Node, before?: Node): View;
  /** Takes a rendered view out of the page, and destroys it. */
  function remove(view: View): void;
  /** The data context of an element or a view. */
  function getData(of?: Element | View): any;
  /** A template's HTML, as text. */
  function toHTML(template: Template): string;
  /** As `toHTML`, with a data context. */
  function toHTMLWithData(template: Template, data: object): string;
}

/** Each `<template name="…">` of the app, by its name. */
declare var Template: {
  /** The template made of every `<body>`. */
  body: Blaze.Template;
  /** The instance whose helper, handler or callback is running. */
  instance(): Blaze.TemplateInstance;
  /** The current data context. Reactive. */
  currentData(): any;
  /** The data context `levels` further out; 1 unless told. */
  parentData(levels?: number): any;
  /** Makes a helper that every template can use. */
  registerHelper(name: string, helper: unknown): void;
} & Record<string, Blaze.Template>;

/** The template language: HTML with `{{…}}` tags. */
declare namespace Spacebars {
  /** Marks text as HTML, so that `{{…}}` does not escape it. Never use it on what a user typed. */
  function SafeString(html: string): object;
}
