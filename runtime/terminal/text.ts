/** Text on a terminal. Only `paint` makes escape sequences: any in the text itself are shown, never obeyed. */
import { eastAsianWidth } from 'get-east-asian-width';

const STYLES = { plain: '', strong: '1', error: '31', ok: '32', warn: '33', accent: '35', faint: '90' };

export type Style = keyof typeof STYLES;

/** Control characters become their pictures, such as ␛. Line ends become LF, and tabs stay. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

export function paint(text: string, style: Style = 'plain'): string {
  const safe = printable(text).replaceAll('\n', '\r\n');
  return STYLES[style] ? `\x1b[${STYLES[style]}m${safe}\x1b[0m` : safe;
}

/** The cells that `text` takes: none for a combining mark, two for a Chinese character or an emoji. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

/** Two columns, the first padded to its longest entry. */
export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(0, ...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `${first.padEnd(width)}  ${second}`.trimEnd()).join('\n');
}
