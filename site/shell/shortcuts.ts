/** Keyboard shortcuts: matching a key press, and naming the keys for the help dialog. */

export interface Shortcut {
  /** Such as `Alt+N`, `Mod+K` or `?`. `Mod` is Command on a Mac and Control elsewhere. */
  keys: string;
  description: string;
  run(): void;
}

const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input, textarea, select, [role=textbox]') !== null;

function matches(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split('+');
  const key = parts.pop()!;
  if (parts.length === 0) {
    return event.key === key && !event.altKey && !event.ctrlKey && !event.metaKey && !isTyping(event.target);
  }
  // Option types characters on a Mac, so there Control stands in for Alt.
  const [mod, alt, other] = isMac
    ? [event.metaKey, event.ctrlKey, event.altKey]
    : [event.ctrlKey, event.altKey, event.metaKey];
  return (
    (event.key.toUpperCase() === key.toUpperCase() || event.code === `Digit${key}`) &&
    mod === parts.includes('Mod') &&
    alt === parts.includes('Alt') &&
    !other &&
    !event.shiftKey
  );
}

/** Runs the shortcut that a key press names. Listen in the capture phase, ahead of the editor and the terminal. */
export function runShortcut(shortcuts: readonly Shortcut[], event: KeyboardEvent): void {
  const shortcut = shortcuts.find(({ keys }) => matches(keys, event));
  if (!shortcut || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  event.stopPropagation();
  shortcut.run();
}

/** Each key of a shortcut, as this keyboard labels it. */
export function keyLabels(keys: string): string[] {
  const labels: Record<string, string> = isMac ? { Mod: '⌘', Alt: 'Control' } : { Mod: 'Ctrl' };
  return keys.split('+').map((key) => labels[key] ?? key);
}
