// @vitest-environment jsdom
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LocalCollection } from '../minimongo/index.ts';
import { ReactiveVar } from '../reactive-var/index.ts';
import { openPage } from './testing/page.ts';

const { Blaze, Spacebars, Template, mount, template } = openPage();

const name = fc.constantFrom('a', 'b', 'n', 'this.n', '../n', 'v', 'v.n');
const list = fc.constantFrom('items', 'cursor');
const { nodes: templates } = fc.letrec((tie) => {
  const shape = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));
  const nodes = tie('nodes');
  const leaf = fc.oneof(
    fc.constantFrom(
      'x',
      '{{markup}}',
      '{{{html}}}',
      '{{> Template.dynamic template=which}}',
      '{{> one n=a}}',
    ),
    shape((x) => `{{${x}}}`, name),
  );
  return {
    nodes: fc.array(tie('node'), { maxLength: 3 }).map((parts) => parts.join('')),
    node: fc.oneof(
      { maxDepth: 3 },
      leaf,
      shape(
        (x, y, inside) => `<div title={{${x}}} class="k {{#if ${y}}}on{{/if}}">${inside}</div>`,
        name,
        name,
        nodes,
      ),
      shape(
        (kind, x, yes, no) => `{{#${kind} ${x}}}${yes}{{else}}${no}{{/${kind}}}`,
        fc.constantFrom('if', 'unless', 'with', 'either'),
        name,
        nodes,
        nodes,
      ),
      shape((x, inside) => `{{#let v=${x}}}${inside}{{/let}}`, name, nodes),
      shape((of, row, none) => `{{#each ${of}}}${row}{{else}}${none}{{/each}}`, list, nodes, nodes),
      shape((of, row) => `{{#each v in ${of}}}{{@index}}<i>{{v.n}}</i>${row}{{/each}}`, list, nodes),
    ),
  };
});

const id = fc.constantFrom(...'pqrs');
const n = fc.nat(3);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const item = fc.oneof(record({ _id: id, n }), record({ n }), id, n, fc.constant(null));
const step = fc.oneof(
  fc.tuple(fc.constantFrom('a', 'b'), fc.oneof(item, fc.boolean())),
  fc.tuple(fc.constant('items'), fc.array(item, { maxLength: 4 })),
  fc.tuple(fc.constant('html'), fc.constantFrom('', 't', '<b>1</b><b>2</b>')),
  fc.tuple(fc.constant('which'), fc.constantFrom('one', 'two', 'none')),
  fc.tuple(fc.constant('order'), fc.constantFrom(1, -1)),
  { weight: 4, arbitrary: fc.tuple(fc.constant('put'), record({ _id: id, n })) },
  fc.tuple(fc.constant('remove'), fc.oneof(id, fc.constant({}))),
);

test('after any changes the page equals a fresh render, and removing it stops everything', () => {
  let living = 0;
  const parts = {
    one: '<u>{{n}}</u>',
    two: '{{a}}{{b}}',
    either: '{{#if b}}{{> Template.contentBlock}}{{else}}{{> Template.elseBlock}}{{/if}}',
  };
  for (const [partName, text] of Object.entries(parts)) {
    template(text, {}, partName).onCreated(() => living++);
    Template[partName].onDestroyed(() => living--);
  }

  const holds = (text, batches) => {
    const rows = new LocalCollection();
    const initial = { a: 1, b: null, items: [1, 2], html: '', which: 'one', order: 1 };
    const state = Object.fromEntries(
      Object.entries(initial).map(([key, value]) => [key, new ReactiveVar(value)]),
    );
    for (const key in state) Template.registerHelper(key, () => state[key].get());
    Template.registerHelper('cursor', () => rows.find({}, { sort: { n: state.order.get(), _id: 1 } }));
    Template.registerHelper('markup', () =>
      state.a.get() ? Spacebars.SafeString(state.html.get()) : state.html.get(),
    );
    const source = template(text);
    const page = mount(source, { n: 9 });

    for (const batch of batches) {
      for (const [kind, value] of batch) {
        if (kind === 'remove') rows.remove(value);
        else if (kind !== 'put') state[kind].set(value);
        else if (!rows.update(value._id, { $set: { n: value.n } })) rows.insert(value);
      }
      const fresh = mount(source, { n: 9 });
      const written = Object.assign(document.createElement('div'), {
        innerHTML: Blaze.toHTMLWithData(source, { n: 9 }),
      });
      expect(markup(page.element)).toBe(markup(fresh.element));
      expect(page.element.textContent).toBe(written.textContent);
      Blaze.remove(fresh.view);
    }
    Blaze.remove(page.view);
    expect([page.element.childNodes.length, living]).toEqual([0, 0]);
    expect(Object.keys(state).filter((key) => state[key].dep.hasDependents())).toEqual([]);
  };
  const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 6 });
  fc.assert(fc.property(templates, batches, holds), { seed: 11, numRuns: 150 });
});

/** An attribute that came later stands later, which no one can see. */
function markup(node) {
  if (node.nodeType !== 1) return node.data;
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return `<${node.localName} ${attributes}>${[...node.childNodes].map(markup).join('')}</>`;
}
