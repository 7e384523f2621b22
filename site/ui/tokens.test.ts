import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const css = readFileSync(new URL('./tokens.css', import.meta.url), 'utf8');

function colours(theme) {
  const block = css.split(`[data-theme='${theme}'] {`)[1].split('}')[0];
  return Object.fromEntries(
    [...block.matchAll(/--([\w-]+): #(\w{6});/g)].map(([, name, hex]) => [name, hex]),
  );
}

function luminance(hex) {
  const [r, g, b] = hex.match(/../g).map((pair) => {
    const value = parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(one, other) {
  const [dark, light] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test.each(['light', 'dark'])('every text colour of the %s theme has AA contrast', (theme) => {
  const palette = colours(theme);
  const names = Object.keys(palette);
  const tints = names.filter((name) => name.endsWith('-soft'));
  const surfaces = ['bg', 'surface', 'surface-sunken', 'surface-raised', 'hover', 'selected', ...tints];
  const inks = names.filter((name) => /^(text|code)/.test(name) || tints.includes(`${name}-soft`));
  const pairs = inks.flatMap((ink) => surfaces.map((surface) => [ink, surface]));
  pairs.push(['on-accent', 'accent-fill'], ['on-accent', 'accent-fill-hover']);

  expect(inks.length).toBeGreaterThan(20);
  expect(pairs.filter(([ink, surface]) => contrast(palette[ink], palette[surface]) < 4.5)).toEqual([]);
});
