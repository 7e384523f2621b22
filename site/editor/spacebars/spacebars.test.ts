import { expect, test } from 'vitest';
import { blockAt, findBlocks, tagsOf } from './blocks.ts';
import { completionsAt } from './completions.ts';

const matched = (text, at) =>
  tagsOf(blockAt(text, text.indexOf(at))).map(({ start, end }) => text.slice(start, end));
const labels = (before, project = '') => completionsAt(before, project).map(({ label }) => label);

test('a block tag matches its own else and close, past nested blocks and comments', () => {
  const text = '{{#if a}}{{#if b}}{{else}}{{/if}}{{!-- {{/if}} --}}<!-- {{/if}} -->{{else if c}}{{/if }}';
  expect(matched(text, '{{#if a')).toEqual(['{{#if a}}', '{{else if c}}', '{{/if }}']);
  expect(matched(text, '{{else}}')).toEqual(['{{#if b}}', '{{else}}', '{{/if}}']);
});

test('a block left open does not take the close of the one around it', () => {
  const blocks = findBlocks('{{#each a}}{{#if b}}{{/each}}{{/with}}');
  expect(blocks.map(({ name, close }) => [name, close !== null])).toEqual([
    ['each', true],
    ['if', false],
  ]);
});

test('completions follow the kind of tag', () => {
  expect(labels('{{#')).toEqual(['if', 'unless', 'each', 'with', 'let']);
  expect(labels('{{#each a}}{{#if b}}{{/if}}{{/')).toEqual(['each']);
  expect(labels('{{> ', '<template name="shelf">')[0]).toBe('shelf');
  expect(labels('{{a}} text')).toEqual([]);
});

test('the helpers offered are those of the template being written', () => {
  const project = `Template.other.helpers({ no: 1 });\nTemplate.shelf.helpers({\n  books() {\n    if (a) find();\n  },\n  count: () => 1,\n});`;
  const offered = labels('<template name="other"></template><template name="shelf">{{', project);
  expect(offered.slice(0, 3)).toEqual(['books', 'count', 'else']);
});
