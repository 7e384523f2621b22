/** Tells screen readers of something that happened away from the focus. */
const LINGER_MS = 7000;

/** `assertive` interrupts, and is for errors. `text` is always shown as text. */
export function announce(text: string, urgency: 'polite' | 'assertive' = 'polite'): void {
  const line = document.createElement('p');
  line.textContent = text;
  // The regions are in `index.html`: one that is added along with its text is not read out.
  document.getElementById(`announce-${urgency}`)?.append(line);
  setTimeout(() => line.remove(), LINGER_MS);
}
