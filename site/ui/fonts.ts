/** The web fonts. They load on request, so that they never compete with a lesson's first preview. */
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import mono from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { writePreference } from './preferences.ts';

let loading: Promise<void> | undefined;

/** Settles once both fonts are in use, or have failed. Code that measures text should measure again then. */
export function loadFonts(): Promise<void> {
  loading ??= Promise.all([
    new FontFace('Inter Variable', `url(${inter})`, { weight: '100 900' }).load(),
    new FontFace('JetBrains Mono Variable', `url(${mono})`, { weight: '100 800' }).load(),
  ]).then(
    (faces) => {
      for (const face of faces) document.fonts.add(face);
      writePreference('fonts-cached', 'true');
    },
    () => {}, // The fallback fonts stay.
  );
  return loading;
}
