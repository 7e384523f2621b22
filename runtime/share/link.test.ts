import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from './link.ts';
import { MAX_BYTES, MAX_FILES, ShareError } from './rules.ts';

const fixture = readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim();
const project = {
  files: new Map([
    ['client/main.html', '<body>Grüße ☄</body>\n'],
    ['server/main.js', 'console.log(1);\n'],
    ['public/dot.bin', Uint8Array.of(0, 1, 255)],
  ]),
  clients: 2,
  open: 'server/main.js',
};
const linkTo = (json) => `v1=${deflateRawSync(JSON.stringify(json)).toString('base64url')}`;
const payloadOf = (link) => JSON.parse(inflateRawSync(Buffer.from(link.slice(3), 'base64url')));

test('a link of format 1 opens', () => {
  expect(decodeLink(fixture)).toEqual(project);
});

test('a new link is in format 1', () => {
  expect(encodeLink(project)).toMatch(/^v1=[\w-]+$/);
  expect(payloadOf(encodeLink(project))).toEqual(payloadOf(fixture));
});

test('a link opens after mail has wrapped it and a sentence has ended it', () => {
  expect(decodeLink(`${fixture.slice(0, 40)}%0D%0A${fixture.slice(40)}).`)).toEqual(project);
});

test('a link cut off at any point says so', () => {
  for (let length = 3; length < fixture.length - 1; length++)
    expect(() => decodeLink(fixture.slice(0, length)), `${length}`).toThrow('cut off');
});

test('a link with a changed character opens or is refused in words', () => {
  const property = fc.property(fc.nat(fixture.length - 1), fc.string({ maxLength: 2 }), (at, text) => {
    try {
      decodeLink(fixture.slice(0, at) + text + fixture.slice(at + 1));
    } catch (error) {
      expect(error).toBeInstanceOf(ShareError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ['v2=abc', 'newer version'],
  ['v1=!!!!', 'damaged'],
  [linkTo([1]), 'no list of files'],
  [linkTo({ files: { a: 1 } }), 'not text'],
  [linkTo({ files: {}, binary: { a: '*' } }), 'a is not base64'],
  [linkTo({ files: {}, clients: 5 }), 'number of clients'],
  [linkTo({ files: { a: '', 'a/b': '' } }), 'both a file and a folder'],
  [linkTo({ files: { a: '', './a': '' } }), 'twice'],
])('%s is refused: %s', (link, cause) => {
  expect(() => decodeLink(link)).toThrow(cause);
});

test.each(['../a.js', 'a/../../b.js', '/etc/a', 'C:\\a.js', '..\\a.js', 'a\0.js', ''])(
  'the path %j cannot leave the project',
  (path) => expect(() => decodeLink(linkTo({ files: { [path]: '' } }))).toThrow('not inside the project'),
);

test('a link past a limit is refused with that limit', () => {
  expect(() => decodeLink(linkTo({ files: { a: 'x'.repeat(MAX_BYTES) } }))).toThrow('more than 20 MB');
  const files = Object.fromEntries(Array.from({ length: MAX_FILES + 1 }, (_, index) => [index, '']));
  expect(() => decodeLink(linkTo({ files }))).toThrow('the limit is 2000');
});

test('a file named __proto__ is a file', () => {
  const files = new Map([['__proto__', 'text']]);
  expect(decodeLink(encodeLink({ files, clients: 1, open: null })).files).toEqual(files);
});
