/** The small pieces of HTML that every part of a lesson's text is made from. */
import type { Action } from '../markup.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] ?? character);
}

function actionAttributes(action: Action): string {
  const style = action.kind === 'file' ? 'file-link' : 'action';
  return `class="${style}" data-action="${escapeHtml(JSON.stringify(action))}"`;
}

export function button(action: Action, label: string): string {
  return `<button type="button" ${actionAttributes(action)}>${escapeHtml(label)}</button>`;
}

/** Opens words that act as a button. Unlike a `<button>`, they can wrap with their sentence. */
export function openPhrase(action: Action): string {
  return `<span role="button" tabindex="0" ${actionAttributes(action)}>`;
}
