/** The keys that work on any list of frames, whether it runs down the page or across it. */
import { announce } from '../../ui/announce.ts';
import { copyText } from '../../ui/clipboard.ts';
import type { Entry } from '../model/types.ts';
import { indexFrom } from '../model/store.ts';
import type { Session } from '../session.svelte.ts';

const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export function onFrameKey(event: KeyboardEvent, rows: readonly Entry[], session: Session): void {
  const { selected } = session;
  const command = event.ctrlKey || event.metaKey;
  const step = STEPS[event.key];
  if (event.altKey) return;
  if (step && !command) {
    const at = selected ? indexFrom(rows, selected.seq) : -1;
    const from = rows[at] === selected ? at : Math.abs(step) === Infinity ? 0 : Infinity;
    session.selected = rows[Math.max(0, Math.min(rows.length - 1, from + step))] ?? null;
  } else if (event.key === 'Enter' && !selected) session.selected = rows.at(-1) ?? null;
  else if (event.key === 'Escape' && selected) session.selected = null;
  else if (event.key === 'b' && selected && !command) {
    session.toggleBookmark(selected);
    announce(selected.bookmarked ? 'Bookmarked' : 'Bookmark removed');
  } else if (event.key === 'c' && selected && command && getSelection()?.isCollapsed) {
    void copyText(selected.text).then((copied) =>
      announce(copied ? 'Copied' : 'The browser refused to copy'),
    );
  } else return;
  event.preventDefault();
  event.stopPropagation();
}
