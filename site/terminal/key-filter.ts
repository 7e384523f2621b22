/** Decides which keys the terminal gets, and which stay with the page. Focus can always leave it. */

interface KeyContext {
  /** True when Tab would complete something. */
  wantsTab(): boolean;
  hasSelection(): boolean;
}

/** The filter returns false for a key that the browser should handle. */
export function keyFilter({ wantsTab, hasSelection }: KeyContext): (event: KeyboardEvent) => boolean {
  let isLeaving = false;
  return (event) => {
    if (event.type !== 'keydown') return true;
    const followsEscape = isLeaving;
    isLeaving = event.key === 'Escape';
    if (event.key === 'Escape' || /^F\d+$/.test(event.key)) return false;
    if (event.key === 'Tab') return !event.shiftKey && !followsEscape && wantsTab();
    if (event.altKey && !event.ctrlKey && /^\d$/.test(event.key)) return false;
    if (!event.ctrlKey || event.altKey) return true;
    const key = event.key.toLowerCase();
    return key === 'c' ? !hasSelection() : key !== 'v' && key !== 's';
  };
}
