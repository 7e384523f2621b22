/** The colour theme. `index.html` sets `data-theme` before the first paint; this keeps it true afterwards. */
import { readPreference, writePreference } from './preferences.ts';

export type ThemeName = 'light' | 'dark';

const system = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): ThemeName => (system.matches ? 'dark' : 'light');

function chosenTheme(): ThemeName {
  const choice = readPreference('theme');
  return choice === 'light' || choice === 'dark' ? choice : systemTheme();
}

let current = $state(chosenTheme());

function show(name: ThemeName): void {
  document.documentElement.dataset.theme = name;
  current = name;
}

system.addEventListener('change', () => show(chosenTheme()));

export const theme = {
  get current(): ThemeName {
    return current;
  },
  /** Going back to the system's theme follows the system again. */
  toggle(): void {
    const next = current === 'dark' ? 'light' : 'dark';
    writePreference('theme', next === systemTheme() ? null : next);
    show(next);
  },
};
