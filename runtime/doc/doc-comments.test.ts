import { expect, test } from 'vitest';
import { docComments, docMarkdown, wantsReadme } from './doc-comments.ts';

test.each([
  ['a run of lines loses its slashes and one space', '/// one\n///   two\n///three', ['one\n  two\nthree']],
  ['code between two runs makes two comments', '/// one\nf();\n/// two', ['one', 'two']],
  ['a block loses its column of stars', '/**\n * one\n *\n * * two\n */', ['one\n\n* two']],
  ['a block with no star on its first line keeps them', '/**\nA list:\n* one\n*/', ['A list:\n* one']],
  ['a block may be one line', 'f(); /** one */', ['one']],
  ['other comments are left out', '// one\n/* two */\n/**/', []],
  ['a comment must follow white space', 'f();/// one\ng(/** two */);', []],
  ['a string holds no comment', 'const a = " /** one */", b = `\n/// two`;', []],
  ['text that is not JavaScript is searched', "it's @ \n/// one", ['one']],
])('%s', (_rule, source, comments) => {
  expect(docComments(source)).toEqual(comments);
});

test('///!README counts only at the very start, and is not part of the text', () => {
  const source = '///!README\n\n/// # Title\n\n/** Text */';
  expect([wantsReadme(source), wantsReadme(`\n${source}`)]).toEqual([true, false]);
  expect(docMarkdown(source)).toBe('# Title\n\nText\n');
});

test('a file in UTF-16 with CRLF reads as a clean one', () => {
  const saved = Buffer.from('\ufeff///!README\r\n/// é\r\n/// two\r\n', 'utf16le');
  expect([wantsReadme(saved), docMarkdown(saved)]).toEqual([true, 'é\ntwo\n']);
});
