import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileHtml } from './index.ts';
import { NESTING_LIMIT } from './scanner.ts';

const compile = (text) => compileHtml('client/main.html', text);
const inTemplate = (text) => `<template name="t">\n${text}\n</template>`;

function treeOf(text) {
  let file;
  new Function('Template', compile(text).code)({ __define__: (given) => (file = given) });
  return file;
}

describe('a file', () => {
  test('gives its heads as text, and its bodies and templates as code', () => {
    const text = `<!-- a --><head><title>{{x}}</title></head><body class="a">b</body>
      <template name="one"> 1 </template><head><meta charset="utf-8"></head>`;
    expect(compile(text)).toMatchObject({
      head: '<title>{{x}}</title>\n<meta charset="utf-8">',
      templates: [{ name: 'one', place: { line: 2, column: 7 } }],
    });
    expect(treeOf(text)).toMatchObject({
      bodies: [{ attributes: [['class', 'a']], content: ['b'] }],
      templates: [{ content: ['1'] }],
    });
  });

  test('with a byte-order mark and CRLF compiles as a clean one does', () => {
    const clean = inTemplate('<p>\n{{a}}\n</p>');
    expect(compile(`\uFEFF${clean.replaceAll('\n', '\r\n')}`)).toEqual(compile(clean));
  });

  test('never ends a script that its code is put into', () => {
    expect(compile(inTemplate('{{say "</script>"}}')).code).not.toContain('</script>');
  });

  test('whitespace="strip" drops the line breaks between tags, but not in a pre', () => {
    const [{ content }] = treeOf(
      '<template name="t" whitespace="strip"><b>a b</b>\n  <pre>\n x\n</pre></template>',
    ).templates;
    expect(content.map((node) => node.children)).toEqual([['a b'], ['\n x\n']]);
  });
});

describe('a mistake is named, with its line and column', () => {
  test.each([
    ['<div>', '3:1', 'Expected </div> to close the <div> on line 2, but found </template>'],
    ['<ul><li>a</ul>', '2:10', 'Expected </li>'],
    ['{{#if a}}x', '2:1', 'Add {{/if}}'],
    ['{{#if a}}x{{/each}}', '2:11', 'Expected {{/if}} to close the {{#if}} on line 2'],
    ['{{#if a}}<b>{{/if}}</b>', '2:13', 'Is </b> missing'],
    ['{{#if a}}{{else}}{{else}}{{/if}}', '2:18', 'second {{else}}'],
    ['{{else}}', '2:1', 'no block to belong to'],
    ['{{#if}}{{/if}}', '2:1', 'needs an argument'],
    ['{{#if a == b}}{{/if}}', '2:9', 'no operators'],
    ['{{#if !a}}{{/if}}', '2:7', 'no operators'],
    ['{{#each a.b in c}}{{/each}}', '2:1', '{{#each item in list}}'],
    ['{{#let a}}{{/let}}', '2:1', 'name=value'],
    ['{{a}', '2:4', 'Expected }}'],
    ['{{{a}}', '2:5', 'Expected }}}'],
    ['{{}}', '2:3', 'name of a helper'],
    ['{{list.0}}', '2:8', 'list.[0]'],
    ['{{f()}}', '2:4', 'Expected a space or }}'],
    ['{{f (g}}', '2:7', 'closing )'],
    ['{{f "a}}', '2:5', 'string is never closed'],
    ['{{f a=1 b}}', '2:9', 'must come after'],
    ['{{> t "a" b}}', '2:1', 'name of a helper'],
    ['{{! a', '2:1', 'comment is never closed'],
    ['a < b', '2:3', '&lt;'],
    ['<div/>', '2:1', 'cannot close itself'],
    ['<p></br></p>', '2:4', 'has no end tag'],
    ['<a b=1 B=2></a>', '2:8', 'two b attributes'],
    ['<a b="c></a>', '2:4', 'never closed with "'],
    ['<input {{#if a}}checked{{/if}}>', '2:8', 'name={{value}}'],
    ['<a data-{{b}}=1></a>', '2:9', 'name of an attribute'],
    ['<a b="{{> c}}"></a>', '2:7', 'An attribute can hold only'],
    ['<a b="{{{c}}}"></a>', '2:7', 'An attribute can hold only'],
  ])('%s', (text, where, words) => {
    const { message, place } = compile(inTemplate(text));
    expect(message).toContain(words);
    expect(`${place.line}:${place.column}`).toBe(where);
  });

  test.each([
    ['<!DOCTYPE html>', 'for you'],
    ['<div></div>', 'Only <head>, <body> and <template>'],
    ['<template></template>', 'no name'],
    ['<template name="body"></template>', 'cannot be named'],
    ['<template name="__proto__"></template>', 'cannot be named'],
    ['<template name="a">', 'Add </template>'],
    ['<head lang="en"></head>', 'cannot have attributes'],
    ['<body class="{{a}}"></body>', 'cannot hold'],
  ])('%s', (text, words) => expect(compile(text).message).toContain(words));
});

describe('any text', () => {
  test.each(['<b>', '{{#if a}}', '{{else if a}}', '(f '])('that nests %s without end is refused', (unit) => {
    const start = { '{{else if a}}': '{{#if a}}', '(f ': '{{f ' }[unit] ?? '';
    expect(compile(inTemplate(start + unit.repeat(100_000))).message).toContain(`${NESTING_LIMIT} levels`);
  });

  // Each would outlast the test's time limit if the work grew with the square of the length.
  test.each([
    ['', '{ ', ''],
    ['', '&a', ''],
    ['', '{{!}}x', ''],
    ['', '<br>\n', ''],
    ['a', ' ', 'b'],
    ['{{f ', 'a ', '}}'],
    ['{{f "', 'ab', '"}}'],
    ['{{f ', 'a.', 'a}}'],
    ['{{!--', '- ', '--}}'],
  ])('that repeats %j%j compiles', (before, unit, after) => {
    expect(compile(inTemplate(before + unit.repeat(200_000) + after)).ok).toBe(true);
  });

  test('gives code that runs, or a mistake with a place inside the text', () => {
    const piece = fc.oneof(
      { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
      {
        weight: 12,
        arbitrary: fc.constantFrom(
          ...String.raw`{{ }} {{{ }}} {{#if {{/if}} {{#each in {{/each}} {{#let {{else {{else}} {{> {{! {{!-- --}} {{| {{a}} a b.c ../ this [ ] ( ) = " ' \ 1 -0x < > </ /> <p <p> </p> <br> <svg> <textarea> </textarea> <style> <!-- --> & &amp; </template>`.split(
            ' ',
          ),
          ' ',
          '\n',
        ),
      },
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
        const text = inTemplate(pieces.join(''));
        const result = compile(text);
        if (result.ok) return void expect(treeOf(text).templates).toHaveLength(1);
        expect(result.message).not.toMatch(/undefined|\[object/);
        expect(text.split(/\r\n?|\n/)[result.place.line - 1].length + 1).toBeGreaterThanOrEqual(
          result.place.column,
        );
      }),
      { seed: 7, numRuns: 4000 },
    );
  });
});
