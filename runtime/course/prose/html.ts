/** The small pieces of HTML that every part of a lesson's text is made from. */
import type { Action } from '../markup.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] ?? character);
}

export function openButton(action: Action): string {
  const style = action.kind === 'file' ? 'file-link' : 'action';
  return `<button type="button" class="${style}" data-action="${escapeHtml(JSON.stringify(action))}">`;
}

export function button(action: Action, label: string): string {
  return `${openButton(action)}${escapeHtml(label)}</button>`;
}
