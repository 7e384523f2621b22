import { expect, test } from 'vitest';
import { encodeLink } from '../../../runtime/share/link.ts';
import { typedContent } from './snippet.ts';

const fragment = encodeLink({ files: new Map([['client/main.js', 'hello();']]), clients: 2, open: null });

test('a share link is sent as an app, without the site that it came from', () => {
  expect(typedContent('Demo', ` https://elsewhere.test/play#${fragment}\n`)).toEqual({
    kind: 'app',
    title: 'Demo',
    text: fragment,
  });
});

test('any other text is sent as it is', () => {
  const text = `  // See http://localhost/play#${fragment}\n`;
  expect(typedContent('', text)).toEqual({ kind: 'snippet', title: '', text });
});

test('a cut-off link and a long snippet are refused before they are sent', () => {
  expect(() => typedContent('', `http://localhost/play#${fragment.slice(0, -12)}`)).toThrow('cut off');
  expect(() => typedContent('', 'x'.repeat(100_001))).toThrow('the limit is 100,000');
});
