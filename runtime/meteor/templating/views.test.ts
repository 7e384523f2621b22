// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { LocalCollection } from '../minimongo/index.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { Tracker } from '../tracker/index.ts';
import { openPage } from './testing/page.ts';

const Meteor = { subscribe: vi.fn() };
const { Blaze, HTML, Template, errors, load, mount, start, template } = openPage({ Meteor });

describe('views made by hand', () => {
  test('render again when what they read changes, and tell of each moment', () => {
    const [n, log] = [new ReactiveVar(1), []];
    const view = Blaze.View('count', () => HTML.P({ title: () => 't' }, n.get(), HTML.Raw('<br>')));
    for (const moment of ['Created', 'Ready', 'Destroyed']) {
      view[`onView${moment}`](() => log.push(`${moment} ${Blaze.currentView.renderCount}`));
    }
    const page = mount(view);
    n.set(2);
    expect(page.html()).toBe('<p title="t">2<br></p>');
    expect(view.firstNode()).toBe(page.$('p'));
    Blaze.remove(view);
    expect([page.element.childNodes.length, n.dep.hasDependents()]).toEqual([0, false]);
    expect(log).toEqual(['Created 0', 'Ready 1', 'Ready 2', 'Destroyed 2']);
    expect(() => Blaze.render(view, page.element)).toThrow('twice');
  });

  test('nest as the block tags do', () => {
    const item = () =>
      Blaze.Unless(
        () => Blaze.getData() > 1,
        () => 'small',
        () => Template.parentData().unit,
      );
    const view = () => Blaze.With({ unit: '<kg' }, () => Blaze.Each(() => [1, 2], item));
    expect([mount(view()).html(), Blaze.toHTML(view())]).toEqual(['small&lt;kg', 'small&lt;kg']);
  });

  test('go before a given node, and inherit from a given view', () => {
    const page = mount('<p><b></b></p>', { a: 1 });
    const view = Blaze.render(template('{{a}}'), page.$('p'), page.$('b'), Blaze.getView(page.$('b')));
    expect(page.html()).toBe('<p>1<b></b></p>');
    Blaze.remove(page.view);
    expect(view.isDestroyed).toBe(true);
  });

  test('toHTML is reactive in an autorun', () => {
    const [on, seen] = [new ReactiveVar(true), []];
    const source = template('{{#if on}}&copy;{{/if}}<textarea>{{on}}</textarea>', { on: () => on.get() });
    const computation = Tracker.autorun(() => seen.push(Blaze.toHTML(source)));
    on.set(false);
    Tracker.flush();
    computation.stop();
    expect(seen).toEqual(['&copy;<textarea>true</textarea>', '<textarea></textarea>']);
  });
});

describe('a block that ends', () => {
  test.each(['with', 'if'])('never lets the helpers in #%s see the data that ended it', (kind) => {
    const [user, other] = [new ReactiveVar({ name: 'a' }), new ReactiveVar(0)];
    const helpers = {
      user: () => (other.get(), user.get()),
      shared: () => user.get().name,
      own() {
        return this.name.length;
      },
    };
    const page = mount(
      template(`{{#${kind} user}}{{shared}}{{/${kind}}}{{#with user}}{{own}}{{/with}}`, helpers),
    );
    other.set(1);
    expect(page.html()).toBe('a1');
    user.set(null);
    expect([page.html(), errors]).toEqual(['', []]);
  });

  test('is still on the page in onDestroyed, and ends whole even if that throws', () => {
    const [on, read] = [new ReactiveVar(true), new ReactiveVar(0)];
    const leaving = template('<b></b>', {}, 'leaving');
    leaving.onCreated(function () {
      this.autorun(() => read.get());
    });
    leaving.onDestroyed(function () {
      throw new Error(`${this.find('b').isConnected}`);
    });
    const page = mount('{{#if on}}{{> leaving}}{{> leaving}}{{/if}}', { on: () => on.get() });
    on.set(false);
    expect([page.html(), read.dep.hasDependents()]).toEqual(['', false]);
    expect(errors.splice(0).map(({ message }) => message)).toEqual(['true', 'true']);
  });

  test('recovers after a render that failed', () => {
    const on = new ReactiveVar(false);
    const page = mount('{{#if on}}{{> missing}}{{else}}fine{{/if}}', { on: () => on.get() });
    on.set(true);
    expect([page.html(), errors.splice(0).length]).toEqual(['', 1]);
    on.set(false);
    expect(page.html()).toBe('fine');
  });
});

describe('#each', () => {
  test('tells _uihooks of the fewest changes', () => {
    const [list, log] = [new ReactiveVar([...'abcd']), []];
    const page = mount('<ul>{{#each list}}<li>{{this}}</li>{{/each}}</ul>', { list: () => list.get() });
    const hook = (name) => (node, next) => {
      log.push(`${name} ${node.textContent}`);
      if (name === 'remove') node.remove();
      else page.element.firstChild.insertBefore(node, next);
    };
    page.$('ul')._uihooks = {
      insertElement: hook('insert'),
      moveElement: hook('move'),
      removeElement: hook('remove'),
    };
    list.set([...'bdea']);
    expect([page.text(), log.splice(0)]).toEqual(['bdea', ['remove c', 'insert e', 'move a']]);
    list.set([]);
    expect([page.text(), log]).toEqual(['', ['remove b', 'remove d', 'remove e', 'remove a']]);
  });

  test.each(['', '<hr>'])(
    'empties a long list, and leaves the %j that other code put among its rows',
    (foreign) => {
      const list = new ReactiveVar([...Array(50).keys()]);
      const page = mount('<ul>{{#each list}}<li></li>{{else}}none{{/each}}</ul>', { list: () => list.get() });
      page.$('li').insertAdjacentHTML('afterend', foreign);
      list.set([]);
      expect(page.html()).toBe(`<ul>${foreign}none</ul>`);
    },
  );

  test('keeps its rows when one cursor gives way to another, or to an array', () => {
    const rows = new LocalCollection();
    for (const _id of 'abc') rows.insert({ _id });
    const list = new ReactiveVar(rows.find());
    const page = mount('{{#each list}}<i id={{_id}}>{{_id}}</i>{{/each}}', { list: () => list.get() });
    const kept = page.$('#b');
    list.set(rows.find({}, { sort: { _id: -1 }, limit: 2 }));
    expect(page.text()).toBe('cb');
    list.set(rows.find().fetch());
    expect(page.text()).toBe('abc');
    rows.remove({});
    expect(page.$('#b')).toBe(kept);
  });

  test('follows a collection that its rows write to as they are made', () => {
    const rows = new LocalCollection();
    rows.insert({ n: 3 });
    template('{{n}}', {}, 'breeding').onCreated(function () {
      if (this.data.n % 3 !== 1) rows.insert({ n: this.data.n - 1 });
    });
    const page = mount('{{#each rows}}{{> breeding}}{{/each}}', { rows: rows.find({}, { sort: { n: 1 } }) });
    rows.insert({ n: 6 });
    expect(page.text()).toBe('123456');
  });

  test('follows any object with observe and fetch', () => {
    let on;
    const stop = vi.fn();
    const page = mount('{{#each rows}}{{_id}}{{/each}}', {
      rows: { fetch: () => [], observe: (given) => ((on = given), { stop }) },
    });
    on.addedAt({ _id: 'a' }, 0);
    on.addedAt({ _id: 'b' }, 1);
    on.movedTo({ _id: 'b' }, 1, 0);
    expect(page.text()).toBe('ba');
    Blaze.remove(page.view);
    expect(stop).toHaveBeenCalledOnce();
  });
});

describe('an instance', () => {
  test('finds only its own elements, with the whole selector inside its parent', () => {
    let found;
    template('<p><input type="checkbox"></p>', {}, 'finder').onRendered(function () {
      found = ['p', 'p :checkbox', 'div p', '> p, input'].map((selector) => this.findAll(selector).length);
    });
    mount('<div><p></p>{{> finder}}</div>');
    expect(found).toEqual([1, 1, 0, 2]);
  });

  test('knows when its subscriptions are ready, and stops them when it ends', () => {
    const [ready, onReady] = [new ReactiveVar(false), () => {}];
    const handle = { subscriptionId: 'a', ready: () => ready.get(), stop: vi.fn() };
    Meteor.subscribe.mockReturnValue(handle);
    const source = template('{{#if Template.subscriptionsReady}}ready{{else}}wait{{/if}}');
    source.onCreated(function () {
      this.subscribe('lists', { limit: 1 }, onReady);
    });
    const page = mount(source);
    expect(Meteor.subscribe).toHaveBeenCalledWith(
      'lists',
      { limit: 1 },
      { onReady, onStop: expect.any(Function) },
    );
    expect(page.text()).toBe('wait');
    ready.set(true);
    expect(page.text()).toBe('ready');
    Blaze.remove(page.view);
    expect(handle.stop).toHaveBeenCalledOnce();
  });

  test('is, inside a passed block, that of the template that wrote the block', () => {
    template('{{> Template.contentBlock}}', {}, 'frame');
    const source = template(
      '{{#frame}}{{name}}{{/frame}}',
      { name: () => Template.instance().view.name },
      'writer',
    );
    expect([mount(source).text(), Template.instance()]).toEqual(['Template.writer', null]);
  });
});

test('the bodies of all files are one template, rendered at start-up', () => {
  load('<body class="a &amp; b">1{{n}}</body>');
  load('<body>3</body>');
  Template.body.helpers({ n: 2 });
  start();
  expect([document.body.className, document.body.textContent]).toEqual(['a & b', '123']);
  Blaze.remove(Template.body.view);
});
