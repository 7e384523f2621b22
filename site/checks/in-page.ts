/**
 * What a locator does inside a client's page. These functions are sent there as text, so each one may
 * use nothing from around it.
 */

/** One step of a search, inside whatever the step before found. */
export interface Selector {
  css: string;
  hasText?: string;
  label?: string;
  /** Counts from the end when it is negative. */
  nth?: number;
}

export interface ElementView {
  text: string;
  value: string | null;
  focused: boolean;
  attributes: [name: string, value: string][];
}

export type Gesture =
  | { kind: 'click' | 'dblclick' | 'focus' | 'blur' }
  | { kind: 'fill'; text: string }
  | { kind: 'press'; keys: string[] }
  | { kind: 'drag'; x: number; y: number };

/** Finds only what a visitor could see. */
export function find(selectors: Selector[]): Element[] {
  const has = (text: string | null, part: string) =>
    (text ?? '').replace(/\s+/g, ' ').toLowerCase().includes(part.toLowerCase());
  const labelsOf = (element: Element) => [
    ...['aria-label', 'placeholder', 'alt'].map((name) => element.getAttribute(name)),
    ...Array.from((element as HTMLInputElement).labels ?? [], (label) => label.textContent),
  ];
  return selectors.reduce<Element[]>(
    (scopes, { css, hasText, label, nth }) => {
      const found = [...new Set(scopes.flatMap((scope) => [...scope.querySelectorAll(css)]))].filter(
        (element) =>
          element.getClientRects().length > 0 &&
          getComputedStyle(element).visibility === 'visible' &&
          (hasText === undefined || has(element.textContent, hasText)) &&
          (label === undefined || labelsOf(element).some((text) => has(text, label))),
      );
      return nth === undefined ? found : found.slice(nth).slice(0, 1);
    },
    [document.documentElement],
  );
}

export function view(elements: Element[]): ElementView[] {
  return elements.map((element) => ({
    text: element.textContent.replace(/\s+/g, ' ').trim(),
    value: 'value' in element ? String(element.value) : null,
    focused: element === document.activeElement,
    attributes: Array.from(element.attributes, ({ name, value }) => [name, value]),
  }));
}

/** Fires the events that the gesture would, and does what the browser would then do. Gives what prevented it, if anything. */
export function perform(elements: Element[], gesture: Gesture): 'missing' | 'disabled' | null {
  const element = elements[0] as HTMLInputElement | undefined;
  if (!element) return 'missing';
  if (element.matches(':disabled')) return 'disabled';
  const focusable = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';
  const init = { bubbles: true, cancelable: true, composed: true, view: window };
  const active = () => (document.activeElement ?? document.body) as HTMLInputElement;
  const box = element.getBoundingClientRect();
  const edited = Symbol.for('edited');

  function point(type: string, x = 0, y = 0): boolean {
    const place = { clientX: box.x + box.width / 2 + x, clientY: box.y + box.height / 2 + y };
    const details = {
      ...init,
      ...place,
      pointerId: 1,
      isPrimary: true,
      buttons: /down|move/.test(type) ? 1 : 0,
    };
    return element!.dispatchEvent(
      new (type.startsWith('pointer') ? PointerEvent : MouseEvent)(type, details),
    );
  }

  function click(): void {
    point('pointerdown');
    if (point('mousedown')) {
      const target = element!.closest<HTMLElement>(focusable);
      if (target) target.focus();
      else active().blur();
    }
    for (const type of ['pointerup', 'mouseup', 'click']) point(type);
  }

  /** A field reports `change` once, when an edit is finished. */
  function commit(field: Element): void {
    if (!(edited in field)) return;
    Reflect.deleteProperty(field, edited);
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }

  function write(field: HTMLInputElement, text: string): void {
    Object.assign(field, { value: text, [edited]: true });
    field.addEventListener('blur', () => commit(field), { once: true });
    field.dispatchEvent(new InputEvent('input', init));
    if (field.matches('select')) commit(field);
  }

  function press(key: string): void {
    const target = active();
    const named = {
      Backspace: 8,
      Tab: 9,
      Enter: 13,
      Escape: 27,
      ArrowLeft: 37,
      ArrowUp: 38,
      ArrowRight: 39,
      ArrowDown: 40,
    };
    const isCharacter = [...key].length === 1;
    const which = isCharacter ? key.toUpperCase().charCodeAt(0) : (named[key as keyof typeof named] ?? 0);
    const fire = (type: string) =>
      active().dispatchEvent(new KeyboardEvent(type, { ...init, key, which, keyCode: which }));
    if (fire('keydown') && ((!isCharacter && key !== 'Enter') || fire('keypress'))) {
      if (key === 'Tab') {
        const stops = [...document.querySelectorAll<HTMLElement>(focusable)].filter(
          (stop) => stop.tabIndex >= 0 && !stop.matches(':disabled') && stop.getClientRects().length > 0,
        );
        const next = stops[stops.indexOf(target) + 1];
        if (next) next.focus();
        else target.blur();
      } else if (target.matches('button, summary, a[href], [type=submit], [type=checkbox], [type=radio]')) {
        if (key === 'Enter' || key === ' ') target.click();
      } else if (key === 'Enter' && target.matches('input')) {
        commit(target);
        if (target.isConnected) target.form?.requestSubmit();
      } else if (target.matches('input, textarea')) {
        if (key === 'Backspace') write(target, target.value.slice(0, -1));
        else if (isCharacter || key === 'Enter') write(target, target.value + (isCharacter ? key : '\n'));
      }
    }
    fire('keyup');
  }

  if (gesture.kind === 'click' || gesture.kind === 'dblclick') {
    click();
    if (gesture.kind === 'click') return null;
    click();
    point('dblclick');
  } else if (gesture.kind === 'drag') {
    for (const [phase, part] of [
      ['down', 0],
      ['move', 0.5],
      ['move', 1],
      ['up', 1],
    ] as const) {
      for (const device of ['pointer', 'mouse']) point(device + phase, gesture.x * part, gesture.y * part);
    }
  } else {
    element.focus();
    if (gesture.kind === 'blur') element.blur();
    if (gesture.kind === 'fill') write(element, gesture.text);
    if (gesture.kind === 'press') gesture.keys.forEach(press);
  }
  return null;
}
