/**
 * A preview never takes the focus from the rest of the page. While the learner is in it, focus is
 * the browser's own. While they are not, focus is acted out: `document.activeElement` moves and the
 * events fire, so the app, and a check that drives it, cannot tell the difference.
 */
import { wrapMethod, wrapProperty } from './patch.ts';

const FOCUSABLE =
  'a[href],button,input:not([type=hidden]),select,textarea,summary,[tabindex],[contenteditable]';

const learnerIsHere = Document.prototype.hasFocus.bind(document);

let acted: Element | null = null;

const canFocus = (element: Element) =>
  element.matches(FOCUSABLE) && !element.matches(':disabled') && element.getClientRects().length > 0;

function fire(target: Element, types: [string, string], relatedTarget: Element | null): void {
  target.dispatchEvent(new FocusEvent(types[0], { relatedTarget, composed: true }));
  target.dispatchEvent(new FocusEvent(types[1], { relatedTarget, composed: true, bubbles: true }));
}

function actFocus(next: Element | null): void {
  const previous = acted?.isConnected ? acted : null;
  if (previous === next) return;
  acted = null;
  if (previous) fire(previous, ['blur', 'focusout'], next);
  if (!next?.isConnected || acted) return;
  acted = next;
  fire(next, ['focus', 'focusin'], previous);
}

/** Runs a built-in that would move the focus as a side effect. Nothing inert can be focused. */
function withoutFocus(element: Element, work: () => unknown): unknown {
  if (learnerIsHere()) return work();
  const changed = [document.documentElement, element].filter((one) => !one.hasAttribute('inert'));
  for (const one of changed) one.setAttribute('inert', '');
  try {
    return work();
  } finally {
    for (const one of changed) one.removeAttribute('inert');
  }
}

/** A dialog would interrupt the learner's typing, so it is printed and given its default answer. */
function muteDialogs(): void {
  const answers = { alert: () => undefined, confirm: () => true, prompt: (given: unknown) => given ?? null };
  for (const [name, answer] of Object.entries(answers)) {
    wrapMethod(window, name, (_, [message = '', suggestion], call) => {
      if (learnerIsHere()) return call();
      console.info(`${name}: ${String(message)}`);
      return answer(suggestion);
    });
  }
  wrapMethod(window, 'print', (_, _values, call) => learnerIsHere() && call());
}

export function containFocus(): void {
  for (const prototype of [
    HTMLElement.prototype,
    SVGElement.prototype,
    MathMLElement.prototype,
  ] as Element[]) {
    wrapMethod(prototype, 'focus', (element, _, call) => {
      if (learnerIsHere()) call();
      else if (canFocus(element)) actFocus(element);
    });
    wrapMethod(prototype, 'blur', (element, _, call) => (element === acted ? actFocus(null) : call()));
  }
  wrapProperty(Document.prototype, 'activeElement', {
    get: (self, real) => (self === document && acted?.isConnected ? acted : real),
  });
  wrapMethod(window, 'focus', () => undefined);

  const sideEffects: [Element, ...string[]][] = [
    [HTMLInputElement.prototype, 'select'],
    [HTMLTextAreaElement.prototype, 'select'],
    [HTMLDialogElement.prototype, 'show', 'showModal'],
    [HTMLElement.prototype, 'showPopover', 'togglePopover'],
  ];
  for (const [prototype, ...names] of sideEffects) {
    for (const name of names) wrapMethod(prototype, name, (element, _, call) => withoutFocus(element, call));
  }
  wrapMethod(HTMLElement.prototype, 'click', (element, _, call) =>
    element.closest('label') ? withoutFocus(element, call) : call(),
  );
  // The browser focuses a field that it complains about.
  addEventListener('invalid', (event) => learnerIsHere() || event.preventDefault(), true);

  // When the learner arrives, the acting ends.
  addEventListener(
    'focusin',
    (event) => event.isTrusted && (event.target === acted ? (acted = null) : actFocus(null)),
    true,
  );
  addEventListener('mousedown', (event) => event.isTrusted && event.target !== acted && actFocus(null), true);
  muteDialogs();
}
