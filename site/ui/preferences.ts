/** Small choices such as the theme. None is a learner's work, so denied storage only means they are forgotten. */
const PREFIX = 'bolide:preference:';

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/** `null` forgets the choice. */
export function writePreference(name: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, value);
  } catch {
    // The choice lasts until the page closes.
  }
}
