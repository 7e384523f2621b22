/** Reads an event map such as `{ 'click/focus .add, submit form': handler }`. */

export interface Handler {
  /** The event as the map names it, without any jQuery namespace. */
  type: string;
  /** The event that carries it up to the template's parent element. */
  carrier: string;
  /** Empty for a handler that takes the event at its target alone. */
  selector: string;
  run: (this: unknown, ...args: unknown[]) => unknown;
}

const CARRIERS = new Map([
  ['focus', 'focusin'],
  ['blur', 'focusout'],
  ['mouseenter', 'mouseover'],
  ['mouseleave', 'mouseout'],
  ['pointerenter', 'pointerover'],
  ['pointerleave', 'pointerout'],
]);

export function readEventMap(map: object): Handler[] {
  return Object.entries(map).flatMap(([key, run]: [string, Handler['run']]) =>
    key.split(/,\s+/).flatMap((clause) => {
      const [names = '', ...selector] = clause.trim().split(/\s+/);
      return names.split('/').flatMap((name) => {
        const type = name.split('.')[0]!;
        const carrier = (CARRIERS.get(type) ?? type) + name.slice(type.length);
        return type ? [{ type, carrier, selector: selector.join(' '), run }] : [];
      });
    }),
  );
}
