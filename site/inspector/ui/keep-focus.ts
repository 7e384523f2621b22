/**
 * Many of the inspector's buttons go away when used, as when one opens another panel. The focus
 * then moves to that panel's main control, or else to its tab, and is not dropped on the page.
 */
import { on } from 'svelte/events';

/** How long a button's going is still put down to its use, in milliseconds. A panel may have to load. */
const WITHIN = 5000;

export function keepFocus(root: HTMLElement): () => void {
  let stop = () => {};

  function watch(): void {
    stop();
    const used = document.activeElement;
    if (!used || !root.contains(used)) return;
    const observer = new MutationObserver(() => {
      const panel = root.querySelector('[role=tabpanel]:not([hidden])');
      if (used.isConnected || !panel?.childElementCount) return;
      stop();
      if (document.activeElement !== document.body) return;
      const main = panel.querySelector<HTMLElement>('textarea, [role=listbox]');
      (main ?? root.querySelector<HTMLElement>('[role=tab][aria-selected=true]'))?.focus();
    });
    const timer = setTimeout(() => observer.disconnect(), WITHIN);
    observer.observe(root, { childList: true, subtree: true });
    stop = () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }

  const unlisten = on(root, 'click', watch, { capture: true });
  return () => {
    stop();
    unlisten();
  };
}
