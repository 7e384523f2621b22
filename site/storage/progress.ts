/** This page's `ProgressStore`, kept in step with other tabs. */
import { ProgressStore } from './progress-store.svelte.ts';

export const progress = new ProgressStore(() => localStorage);

const listeners = new Set<(step: string) => void>();

/** Calls `listener` with the id of each step that another tab changes. Returns a function that stops it. */
export function onChangeElsewhere(listener: (step: string) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

addEventListener('storage', ({ key }) => {
  const step = progress.noticeChange(key);
  if (step) for (const listener of listeners) listener(step);
});

addEventListener('beforeunload', (event) => {
  if (progress.hasUnsavedEdits) event.preventDefault();
});
