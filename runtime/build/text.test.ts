import { expect, it } from 'vitest';
import { decodeText, encodingDoubt } from './text.ts';

it.each([
  ['UTF-8', Buffer.from('“naïve” café'), '“naïve” café', false],
  ['UTF-16', Buffer.from('\uFEFFДа\r\n', 'utf16le'), 'Да\n', false],
  ['windows-1252', Buffer.from([0x93, 0x63, 0xe9, 0x94]), '“cé”', true],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('naïve café '), Buffer.from([0xe9])]),
    'naïve café \uFFFD',
    true,
  ],
])('reads %s, and says whether it guessed', (_, bytes, text, guessed) => {
  expect([decodeText(bytes), encodingDoubt(bytes) !== null]).toEqual([text, guessed]);
});
