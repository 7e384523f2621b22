// @vitest-environment jsdom
import jQuery from 'jquery';
import { beforeAll, describe, expect, test } from 'vitest';
import { joinJQuery } from '../blaze/jquery.ts';
import { openPage } from './testing/page.ts';

const { Blaze, mount, template } = openPage();

/** Mounts `text` with a handler for each key, which logs what `note` says of its event. */
function listen(text, keys, note = (key) => key) {
  const [source, log] = [template(text), []];
  for (const key of keys) source.events({ [key]: (...args) => void log.push(note(key, ...args)) });
  return { ...mount(source), log };
}

const fire = (element, type, init) =>
  element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }));

describe.each(['without', 'with'])('%s jQuery', (mode) => {
  beforeAll(() => void (mode === 'with' && joinJQuery(jQuery)));

  test('handlers run from the target outwards, and one with no selector only at the target', () => {
    const { $, log } = listen('<p><b></b></p>', [
      'click p',
      'click b',
      'click',
      'click p > b',
      'click div b',
    ]);
    $('b').click();
    expect(log).toEqual(['click b', 'click', 'click p > b', 'click p']);
  });

  test.each([
    ['stopPropagation', ['first', 'second']],
    ['stopImmediatePropagation', ['first']],
  ])('%s is obeyed', (method, expected) => {
    const [source, log] = [template('<p><b></b></p>'), []];
    source.events({ 'click b': (event) => void (log.push('first'), event[method]()) });
    source.events({ 'click b': () => log.push('second'), 'click p': () => log.push('outer') });
    document.addEventListener('click', () => log.push('document'), { once: true });
    mount(source).$('b').click();
    expect(log).toEqual(expected);
  });

  test('an instance hears nothing of its neighbour', () => {
    const log = [];
    template('<b></b>', {}, `row${mode}`).events({ 'click b': (_, instance) => log.push(instance.data) });
    mount(`{{> row${mode} 1}}<b></b>{{> row${mode} 2}}`)
      .element.querySelectorAll('b')
      .forEach((b) => b.click());
    expect(log).toEqual([1, 2]);
  });

  test('focus and blur arrive as the events that bubble', () => {
    const { $, log } = listen('<p><input></p>', ['focus input', 'blur input'], (_, event) => event.type);
    $('input').focus();
    $('input').blur();
    expect(log).toEqual(['focusin', 'focusout']);
  });

  test('a slash gives one selector several events', () => {
    const { $, log } = listen('<b></b>', ['click/keyup b, dblclick'], (_, event) => event.type);
    for (const type of ['click', 'keyup', 'dblclick']) fire($('b'), type);
    expect(log).toEqual(['click', 'keyup', 'dblclick']);
  });

  test('mouseenter comes once for each entry from outside', () => {
    const { $, log } = listen('<p><b></b></p>', ['mouseenter p'], (_, event) => event.type);
    fire($('b'), 'mouseover', { relatedTarget: document.body });
    fire($('b'), 'mouseover', { relatedTarget: $('p') });
    expect(log).toEqual(['mouseenter']);
  });

  test('an event that does not bubble reaches its target alone', () => {
    const { $, log } = listen('<p><img></p>', ['load img', 'load p']);
    fire($('img'), 'load', { bubbles: false });
    expect(log).toEqual(['load img']);
  });

  test('currentTarget is still there after an await', async () => {
    const { $, log } = listen(
      '<p><b></b></p>',
      ['click p'],
      async (_, event) => (await null, event.currentTarget),
    );
    $('b').click();
    expect(await log[0]).toBe($('p'));
  });
});

describe('jQuery', () => {
  test('triggers handlers, with extra arguments and namespaces', () => {
    const keys = ['picked b', 'shown.tab b', 'shown.other b', 'click b'];
    const { $, log } = listen('<b></b>', keys, (key, _event, _instance, extra) => `${key} ${extra}`);
    jQuery($('b')).trigger('picked', [1]).trigger('shown.tab', [2]).trigger('click', [3]);
    expect(log).toEqual(['picked b 1', 'shown.tab b 2', 'click b 3']);
  });

  test('ends a view when it removes the element around it, and the element can be used again', () => {
    const { element, view, log } = listen('<b></b>', ['click b']);
    jQuery(element).remove();
    expect(view.isDestroyed).toBe(true);
    Blaze.render(view.template, element);
    element.lastChild.click();
    expect(log).toEqual(['click b']);
  });
});
