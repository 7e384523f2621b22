/** Passing messages, shown by `Toasts.svelte`. One with an action, or an error, stays until it is dismissed. */
import { announce } from './announce.ts';
import type { Tone } from './types.ts';

export interface Toast {
  text: string;
  tone?: Tone;
  action?: { label: string; run(): void };
}

const LINGER_MS = 5000;
const MOST = 3;

let shown = $state.raw<readonly Toast[]>([]);

export const toasts = (): readonly Toast[] => shown;

export function dismissToast(message: Toast): void {
  shown = shown.filter((other) => other !== message);
}

/** Returns a function that takes the message away. */
export function toast(text: string, options: Omit<Toast, 'text'> = {}): () => void {
  const message = { text, ...options };
  const dismiss = () => dismissToast(message);
  shown = [...shown.filter((other) => other.text !== text), message].slice(-MOST);
  if (options.tone !== 'error') announce(text);
  if (options.tone !== 'error' && !options.action) setTimeout(dismiss, LINGER_MS);
  return dismiss;
}
