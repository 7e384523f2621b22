/** The terminal's colours and type, read from the site's tokens. */
import type { ITerminalOptions } from '@xterm/xterm';

const ANSI_TOKENS = {
  black: 'text-muted',
  red: 'error',
  green: 'ok',
  yellow: 'warn',
  blue: 'info',
  magenta: 'accent',
  cyan: 'code-property',
  white: 'text',
};

export function appearanceOf(element: HTMLElement): ITerminalOptions {
  const style = getComputedStyle(element);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const colours = Object.entries(ANSI_TOKENS).flatMap(([colour, name]) => [
    [colour, token(name)],
    [`bright${colour[0]!.toUpperCase()}${colour.slice(1)}`, token(name)],
  ]);
  return {
    fontFamily: token('font-mono'),
    fontSize: Number.parseFloat(style.fontSize),
    lineHeight: 1.2,
    // A shell's own colours are nudged until they are readable.
    minimumContrastRatio: 4.5,
    theme: {
      ...Object.fromEntries(colours),
      brightBlack: token('text-faint'),
      background: token('surface'),
      foreground: token('text'),
      cursor: token('accent'),
      cursorAccent: token('surface'),
      selectionBackground: token('selected'),
      scrollbarSliderBackground: `${token('border-strong')}66`,
    },
  };
}
