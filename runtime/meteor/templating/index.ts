/**
 * ## Templates
 *
 * `import { Template } from 'meteor/templating'`. Each `<template name="row">` of the app is `Template.row`,
 * and its `<body>` is `Template.body`.
 */
import { Blaze } from '../blaze/index.ts';
import type { TemplateInstance } from '../blaze/template-instance.ts';
import type { TemplateView } from '../blaze/template.ts';
import { currentView, dataOf } from '../blaze/view.ts';

export const statics = {
  /**
   * ### Template.instance
   *
   * `Template.instance()` returns the instance whose helper, handler, callback or autorun is running.
   */
  instance(): TemplateInstance | null {
    return (currentView()?._owner as TemplateView | null | undefined)?.templateInstance() ?? null;
  },

  /**
   * ### Template.currentData
   *
   * `Template.currentData()` returns the data context, and is reactive. In a helper it is the context of
   * the tag. In a callback, an autorun or an event handler it is that of the template.
   */
  currentData: Blaze.getData,

  /**
   * ### Template.parentData
   *
   * `Template.parentData([levels])` returns an enclosing data context, as `..` does. The default is one level.
   */
  parentData: (levels?: number | null): unknown => dataOf(Blaze.getView(), levels ?? 1),

  /**
   * ### Template.registerHelper
   *
   * `Template.registerHelper(name, helper)` defines a helper for every template.
   */
  registerHelper: Blaze.registerHelper,

  /**
   * ### Template.deregisterHelper
   *
   * `Template.deregisterHelper(name)` takes such a helper away.
   */
  deregisterHelper: Blaze.deregisterHelper,
};
