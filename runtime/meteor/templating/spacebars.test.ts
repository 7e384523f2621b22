// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { placeOf } from '../modules/place.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { openPage } from './testing/page.ts';

const { Blaze, Spacebars, Template, errors, load, mount, template } = openPage();

describe('on the page and as a string alike', () => {
  template(
    '[{{#if Template.contentBlock}}{{> Template.contentBlock}}{{else}}none{{/if}}]',
    { who: 'box' },
    'box',
  );
  template('{{#box who="inner"}}{{> Template.contentBlock}}{{/box}}', {}, 'relay');
  template('{{#each list}}{{> Template.contentBlock this}}{{/each}}', {}, 'repeat');
  template('{{a}}{{v}}', {}, 'leaf');
  Template.registerHelper('is', (value) => typeof value);

  test.each([
    [
      '{{a.b.c}}|{{zero.x}}|{{f.x}}|{{o.[a b]}}|{{o/[a b]}}',
      { zero: 0, f: () => ({ x: 1 }), o: { 'a b': 2 } },
      '|0|1|2|2',
    ],
    [
      '{{o.add 1 2}}',
      {
        o: {
          n: 3,
          add(a, b) {
            return a + b + this.n;
          },
        },
      },
      '6',
    ],
    [
      String.raw`{{f "a\"\u0041\n" -1e2 0x10}}`,
      { f: (...args) => args.slice(0, -1).join() },
      'a"A\n,-100,16',
    ],
    ['{{#with o}}{{#with p}}{{../../x}}{{../x}}{{/with}}{{/with}}', { x: 1, o: { x: 2, p: {} } }, '12'],
    ['{{#with l}}a{{else}}b{{/with}}{{#with x=1}}{{x}}{{/with}}', { l: [] }, 'b1'],
    ['{{#each l}}a{{else with o}}{{x}}{{/each}}', { l: [], o: { x: 1 } }, '1'],
    ['{{#each s}}{{@index}}{{this}}{{/each}}', { s: new Set(['a', 'b']) }, '0a1b'],
    ['{{#each l}}{{this}}.{{/each}}', { l: [1, 1, null, 'a', 'a'] }, '1.1..a.a.'],
    ['{{#each x in f 2}}{{x}}{{/each}}', { f: (n) => [n, n + 1] }, '23'],
    ['{{#let v=1}}{{#let v=2 w=v}}{{v}}{{w}}{{/let}}{{> leaf}}{{/let}}', { a: 'a' }, '21a'],
    ['{{> box}}{{#let v=1}}{{#box who=2}}{{v}}{{who}}{{/box}}{{/let}}', { who: 'me' }, '[none][1me]'],
    ['{{#relay who="outer"}}{{who}}{{/relay}}', { who: 'me' }, '[me]'],
    ['{{#repeat list=l}}{{this}}{{../x}}{{/repeat}}', { l: [1, 2], x: 'x' }, '1x2x'],
    ['{{#Template.dynamic template="box"}}{{x}}{{/Template.dynamic}}', { x: 1 }, '[1]'],
    [
      '{{> Template.dynamic template="nothing"}}{{> Template.dynamic o}}',
      { o: { template: 'leaf', data: { a: 1 } } },
      '1',
    ],
    ['{{> o.t}}', { a: 1, o: { t: Template.leaf } }, '1'],
    [
      '<P Title="a &amp; {{#each l}}{{this}}{{/each}}" lang="{{#if no}}x{{/if}}"></P>',
      { l: [1, 2] },
      '<p title="a &amp; 12"></p>',
    ],
    [
      '<a id="a" title="t" {{one}} {{two}}></a>',
      { one: { id: 'b', title: false }, two: { id: null } },
      '<a id="b"></a>',
    ],
    ['<style>a > b { color: {{c}} }</style>', { c: 'red' }, '<style>a > b { color: red }</style>'],
    [
      '<!-- {{a}} -->{{{h}}}{{s}}',
      { h: '<b>1</b>2', s: new Spacebars.SafeString('<br>') },
      '<!-- {{a}} --><b>1</b>2<br>',
    ],
    [
      '{{#with a=(f 1) b=g}}{{is a}}{{is b}}{{/with}}',
      { f: () => () => 1, g: () => () => () => 1 },
      'numberfunction',
    ],
    ['{{#let __proto__=1 constructor=2}}{{__proto__}}{{constructor}}{{/let}}', {}, '12'],
    [
      '{{#each l}}{{_id}}{{/each}}',
      { l: [{ _id: '__proto__' }, { _id: 'constructor' }] },
      '__proto__constructor',
    ],
    [
      '<a __proto__={{n}} {{o}}></a>',
      { n: 1, o: { constructor: 2 } },
      '<a __proto__="1" constructor="2"></a>',
    ],
    ['{{> Template.dynamic template="constructor"}}{{> Template.dynamic template="__proto__"}}', {}, ''],
    ['{{#with __proto__=1 constructor=2}}{{__proto__}}{{constructor}}{{/with}}', {}, '12'],
  ])('%s', (text, data, expected) => {
    const source = template(text);
    expect(mount(source, data).html()).toBe(expected);
    expect(Blaze.toHTMLWithData(source, data)).toBe(expected);
  });
});

describe('attributes', () => {
  test('keep the styles that other code set', () => {
    const style = new ReactiveVar('color: red; top: 1px');
    const page = mount('<p style="{{style}}"></p>', { style: () => style.get() });
    page.$('p').style.width = '2px';
    style.set('color: blue');
    expect({ ...page.$('p').style }).toMatchObject({ 0: 'color', 1: 'width' });
    expect([page.$('p').style.color, page.$('p').style.top]).toEqual(['blue', '']);
  });

  test('leave what was typed alone when another attribute changes', () => {
    const name = new ReactiveVar('a');
    const page = mount('<input class={{name}} value={{value}}>', { name: () => name.get(), value: 'v' });
    page.$('input').value = 'typed';
    name.set('b');
    expect(page.$('input.b').value).toBe('typed');
  });

  test.each([' javascript:x', 'JAVA\nscript:x', '\u0001vbscript:x'])('drop the script URL %j', (url) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(mount('<a href={{url}}></a><form {{attrs}}></form>', { url, attrs: { action: url } }).html()).toBe(
      '<a></a><form></form>',
    );
    warn.mockRestore();
  });

  test('that are fixed get the same care, once their element holds a template tag', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const page = mount(
      '<a href="javascript:x">a</a><a href="javascript:x">{{n}}</a><select><option></option><option selected>{{n}}</option></select>',
      { n: 1 },
    );
    expect([...page.element.querySelectorAll('a')].map((a) => a.hasAttribute('href'))).toEqual([true, false]);
    expect([page.$('select').value, page.$('[selected]')]).toEqual(['1', null]);
    warn.mockRestore();
  });
});

test('raw HTML loses its scripts', () => {
  expect(mount('{{{html}}}', { html: '<p><script>1</script></p><script>2</script>' }).html()).toBe('<p></p>');
});

test('HTML takes the namespace of where it stands', () => {
  const page = mount(
    '<svg><a>{{{shape}}}</a><foreignObject><p></p></foreignObject></svg><table>{{{row}}}</table>',
    {
      shape: '<rect/>',
      row: '<tr><td>1</td></tr>',
    },
  );
  expect(['a', 'rect', 'p', 'td'].map((name) => page.$(name).namespaceURI.split('/').pop())).toEqual([
    'svg',
    'svg',
    'xhtml',
    'xhtml',
  ]);
});

describe('promises', () => {
  const text = `<p class="a {{p}}" lang="{{#if p}}y{{/if}}">{{p}}|{{p.length}}|{{twice p}}|{{#unless p}}u{{else}}e{{/unless}}|{{#each list}}i{{else}}none{{/each}}|{{#let v=p}}{{@pending}}{{@rejected "v"}}{{v}}{{/let}}</p>`;

  test('count as nothing until they resolve', async () => {
    const page = mount(text, { p: Promise.resolve('b'), list: Promise.resolve([1]), twice: (x) => x + x });
    expect(page.html()).toBe('<p>||||none|true</p>');
    await vi.waitFor(() => expect(page.html()).toBe('<p class="a b" lang="y">b|1|bb|e|i|b</p>'));
  });

  test('hold back all the attributes of an element, which then change together', async () => {
    const attrs = new ReactiveVar(Promise.resolve({ lang: Promise.resolve('en') }));
    const page = mount('<p {{attrs}}></p><b id="b" title={{attrs.lang}}></b>', { attrs: () => attrs.get() });
    const shown = '<p lang="en"></p><b id="b" title="en"></b>';
    expect(page.html()).toBe('<p></p><b></b>');
    await vi.waitFor(() => expect(page.html()).toBe(shown));
    attrs.set(Promise.resolve({ dir: 'rtl' }));
    expect(page.html()).toBe(shown);
    await vi.waitFor(() => expect(page.html()).toBe('<p dir="rtl"></p><b id="b"></b>'));
  });

  test('keep both branches of #with away until they resolve', async () => {
    const page = mount('{{#with a}}{{n}}{{else}}no{{/with}}{{#with b}}yes{{else}}no{{/with}}', {
      a: Promise.resolve({ n: 1 }),
      b: Promise.resolve(null),
    });
    expect(page.html()).toBe('');
    await vi.waitFor(() => expect(page.html()).toBe('1no'));
  });

  test('leave a helper that waited for its arguments reactive, and in its instance', async () => {
    const unit = new ReactiveVar('g');
    const weigh = (n) => `${n}${Template.instance().data.prefix}${unit.get()}`;
    const page = mount(template('{{weigh p}}', { weigh }), { p: Promise.resolve(2), prefix: 'k' });
    await vi.waitFor(() => expect(page.text()).toBe('2kg'));
    unit.set('m');
    await vi.waitFor(() => expect(page.text()).toBe('2km'));
  });

  test('show nothing when they reject, and say why unless #let can be asked', async () => {
    const page = mount('{{p}}{{#if p}}a{{else}}b{{/if}}{{#let v=p}}{{@rejected}}{{/let}}', {
      p: Promise.reject(new Error('no')),
    });
    await vi.waitFor(() => expect(page.html()).toBe('true'));
    expect(errors.splice(0).map(String)).toEqual(['Error: no']);
  });

  test('that are out of date do not reach the text', async () => {
    let finish;
    const value = new ReactiveVar(new Promise((resolve) => (finish = resolve)));
    const page = mount('{{value}}', { value: () => value.get() });
    value.set(Promise.resolve('new'));
    await vi.waitFor(() => expect(page.text()).toBe('new'));
    await finish('old');
    expect(page.text()).toBe('new');
  });
});

describe('a mistake found while rendering points at its tag', () => {
  test.each([
    ['{{> missing}}', 'No such template: missing', 5],
    ['{{missing 1}}', 'No such function: missing', 3],
    ['{{n 1}}', "Can't call non-function: n", 3],
    ['{{@index}}', 'Unsupported directive: @index', 3],
    ['{{> n}}', 'Expected template or null, found: 5', 5],
    ['{{#each n}}{{/each}}', 'It was given a number', 4],
    ['<a {{n}}></a>', 'Illegal HTML attribute name: 5', 6],
  ])('%s', (text, message, column) => {
    const thrown = vi.fn(() => mount(`\n\n${text}`, { n: 5 }));
    expect(thrown).toThrow(message);
    expect(placeOf(thrown.mock.results[0].value)).toEqual({ path: 'client/main.html', line: 3, column });
  });

  test('a wrong argument to Template.dynamic, which is reported and not thrown', () => {
    expect(mount('\n{{> Template.dynamic template="leaf" n=1}}', { a: 'shown' }).text()).toBe('shown');
    expect(errors.splice(0).map((error) => [error.message, placeOf(error).column])).toEqual([
      ['Invalid argument to {{> Template.dynamic}}: n', 5],
    ]);
  });

  test('a second template of one name', () => {
    expect(() => load('<template name="box"></template>')).toThrow("multiple templates named 'box'");
  });
});

test('a tree may be deep, but a template that includes itself without end is stopped', () => {
  const tree = template(
    '<b>{{#if kids}}{{#each kid in kids}}{{#with kid}}{{> tree this}}{{/with}}{{/each}}{{/if}}</b>',
    {},
    'tree',
  );
  const deep = Array.from({ length: 98 }).reduce((kid) => ({ kids: [kid] }), {});
  expect(mount(tree, deep).element.querySelectorAll('b')).toHaveLength(99);
  expect(() => mount(template('{{> endless}}', {}, 'endless'))).toThrow(
    'Does Template.endless include itself',
  );
});
