/** What a key means in presenter mode. A clicker is a keyboard with a few of these keys. */

export type Move =
  | 'next'
  | 'previous'
  | 'down'
  | 'up'
  | 'larger'
  | 'smaller'
  | 'blank'
  | 'fullscreen'
  | 'exit'
  | `view${1 | 2 | 3 | 4}`;

/** What has the focus: something to type in, something that uses the arrow keys, or neither. */
export type Focus = 'text' | 'widget' | 'page';

/** Most clickers send these, and they must work in the middle of live coding. */
const CLICKER = new Map<string, Move>([
  ['PageDown', 'next'],
  ['PageUp', 'previous'],
]);

const ARROWS = new Map<string, Move>([
  ['ArrowRight', 'next'],
  ['ArrowLeft', 'previous'],
  ['ArrowDown', 'down'],
  ['ArrowUp', 'up'],
  ['Escape', 'exit'],
]);

const CHARACTERS = new Map<string, Move>([
  ['+', 'larger'],
  ['=', 'larger'],
  ['-', 'smaller'],
  ['b', 'blank'],
  ['.', 'blank'],
  ['f', 'fullscreen'],
  ['1', 'view1'],
  ['2', 'view2'],
  ['3', 'view3'],
  ['4', 'view4'],
]);

type Press = Pick<KeyboardEvent, 'key' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

export function moveFor({ key, altKey, ctrlKey, metaKey, shiftKey }: Press, focus: Focus): Move | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  if (key.length === 1) return focus === 'text' ? undefined : CHARACTERS.get(key.toLowerCase());
  if (shiftKey) return undefined;
  return CLICKER.get(key) ?? (focus === 'page' ? ARROWS.get(key) : undefined);
}

export function focusOf(target: EventTarget | null): Focus {
  if (!(target instanceof Element)) return 'page';
  if (target.closest('input, textarea, select, [role=textbox]')) return 'text';
  return target.closest('[data-pane=dock], [role=tree], [role=separator], pre') ? 'widget' : 'page';
}
