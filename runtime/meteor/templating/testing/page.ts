/** Blaze installed in jsdom, for tests. */
import { afterEach, expect } from 'vitest';
import { compileHtml } from '../../../build/spacebars/index.ts';
import { Tracker } from '../../tracker/index.ts';
import { setErrorReporter } from '../../tracker/flush.ts';
import { install } from '../client.ts';

export function openPage({ jQuery, release = 'METEOR@3.0.4', Meteor = {} } = {}) {
  const errors = [];
  const hooks = [];
  const reportError = (error) => errors.push(error);
  setErrorReporter(reportError);
  const app = {
    release,
    dialect: release.includes('@3') ? 'modern' : 'classic',
    host: { reportError },
    library: () => jQuery,
    startup: (hook) => hooks.push(hook),
  };
  const api = install(app, { Meteor });
  const { Template, Blaze } = api;
  const views = [];
  let count = 0;

  function load(html) {
    const compiled = compileHtml('client/main.html', html);
    if (!compiled.ok) throw new Error(compiled.message);
    new Function('Template', compiled.code)(Template);
  }

  function template(html, helpers = {}, name = `t${count++}`) {
    load(`<template name="${name}">${html}</template>`);
    Template[name].helpers(helpers);
    return Template[name];
  }

  /** Renders a template, or the text of one. */
  function mount(content, data) {
    const element = document.body.appendChild(document.createElement('div'));
    const source = typeof content === 'string' ? template(content) : content;
    const view =
      data === undefined ? Blaze.render(source, element) : Blaze.renderWithData(source, data, element);
    views.push([view, element]);
    Tracker.flush();
    const flushed = (read) => (argument) => (Tracker.flush(), read(argument));
    return {
      element,
      view,
      $: flushed((selector) => element.querySelector(selector)),
      html: flushed(() => element.innerHTML),
      text: flushed(() => element.textContent),
    };
  }

  afterEach(() => {
    for (const [view, element] of views.splice(0)) {
      Blaze.remove(view);
      element.remove();
    }
    expect(errors.splice(0)).toEqual([]);
  });

  const start = () => hooks.splice(0).forEach((hook) => hook());
  return { ...api, app, errors, load, template, mount, start };
}
