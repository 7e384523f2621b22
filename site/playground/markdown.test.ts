import { expect, test } from 'vitest';
import { aboutText } from './about.ts';
import { renderMarkdown } from './markdown.ts';

const files = new Map([
  ['client/main.js', '/// Second'],
  ['server/main.js', '///!README\n\n/// First'],
  ['public/dot.png', Uint8Array.of(1, 2, 3)],
]);

test.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '[a](javascript:alert(1))',
  '[a](data:text/html,x)',
  '[a](//example.com)',
  '[a](../play#v1=x)',
  '![a](https://example.com/seen.png)',
])('%s gives a paragraph of text', (text) => {
  expect(renderMarkdown(text, files)).toMatch(/^<p>[^<]*<\/p>\n$/);
});

test('links lead to the web or to a file, and pictures come from the project', () => {
  const html = renderMarkdown(
    '[web](https://example.com/"x) [file](./client/main.js) ![a "dot"](/dot.png)',
    files,
  );
  expect(html).toContain(
    '<a href="https://example.com/%22x" target="_blank" rel="noopener noreferrer nofollow">web</a>',
  );
  expect(html).toContain('data-path="client/main.js">file</button>');
  expect(html).toContain('<img alt="a &quot;dot&quot;" src="data:image/png;base64,AQID">');
});

test('a project explains itself with its README, or else its doc comments', () => {
  expect(aboutText(files)).toBe('First\n\nSecond');
  expect(aboutText(new Map([...files, ['README.md', '# Mine\n']]))).toBe('# Mine');
});
