// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { ReactiveVar } from '../reactive-var/index.ts';
import { openPage } from './testing/page.ts';

const { Handlebars, UI, mount, template } = openPage({ release: 'METEOR@0.6.4' });

test('helpers, events and callbacks are given by assignment', () => {
  const source = template('{{#constant}}{{#isolate}}<b>{{bold name}}</b>{{/isolate}}{{/constant}}');
  const [created, click] = [vi.fn(), vi.fn()];
  Object.assign(source, { name: () => 'a', events: { 'click b': click }, created });
  source.preserve(['input']);
  Handlebars.registerHelper('bold', (text) => new Handlebars.SafeString(`<i>${text}</i>`));
  const page = mount(source);
  page.$('b').click();
  expect(page.html()).toBe('<b><i>a</i></b>');
  expect([created.mock.calls.length, click.mock.calls.length]).toEqual([1, 1]);
  expect(UI.body.viewName).toBe('body');
});

test('before 0.8, rendered is called again after each change inside the template', () => {
  const [total, seen] = [new ReactiveVar(1), []];
  template('{{total}}{{total}}', { total: () => total.get() }, 'figure');
  const table = template('<p>{{> figure}}</p>');
  table.rendered = function () {
    seen.push(this.find('p').textContent);
  };
  const page = mount(table);
  total.set(2);
  page.html();
  expect(seen).toEqual(['11', '22']);
});

test('before 0.8, a value takes its element back from an in-place editor', () => {
  const total = new ReactiveVar(1);
  const page = mount('<b>{{total}}</b>', { total: () => total.get() });
  page.$('b').textContent = '2';
  total.set(2);
  expect(page.html()).toBe('<b>2</b>');
  total.set(3);
  expect(page.html()).toBe('<b>3</b>');
});

test('before 0.8, the login buttons are written as a helper', () => {
  template('{{align}}', {}, 'loginButtons');
  expect(mount('<p>{{#if no}}{{else}}{{loginButtons align="right"}}{{/if}}</p>').html()).toBe('<p>right</p>');
});
