/** The event that a handler is given. On Meteor it is jQuery's, so this stands in when jQuery is not loaded. */
import { environment } from './environment.ts';

export interface TemplateEvent {
  type: string;
  target: Node;
  currentTarget: Node;
  delegateTarget?: Node;
  relatedTarget?: Node | null;
  button?: number;
  preventDefault(): void;
  stopPropagation(): void;
  isPropagationStopped(): boolean;
  isImmediatePropagationStopped(): boolean;
}

/** Any other property, such as `dataTransfer`, is on `originalEvent` alone. */
const COPIED =
  `type target currentTarget relatedTarget timeStamp altKey bubbles button buttons cancelable changedTouches
  charCode clientX clientY code ctrlKey detail eventPhase key keyCode metaKey offsetX offsetY pageX pageY pointerId
  pointerType screenX screenY shiftKey targetTouches toElement touches view which`.split(/\s+/);

export function wrapEvent(originalEvent: Event): TemplateEvent {
  const jQueryEvents = environment.jQuery?.event as { fix(event: Event): TemplateEvent } | undefined;
  if (jQueryEvents) return jQueryEvents.fix(originalEvent);
  let stopped: 'no' | 'after this element' | 'at once' = 'no';
  const event = {
    originalEvent,
    preventDefault: () => originalEvent.preventDefault(),
    stopPropagation() {
      if (stopped === 'no') stopped = 'after this element';
      originalEvent.stopPropagation();
    },
    stopImmediatePropagation() {
      stopped = 'at once';
      originalEvent.stopImmediatePropagation();
    },
    isDefaultPrevented: () => originalEvent.defaultPrevented,
    isPropagationStopped: () => stopped !== 'no',
    isImmediatePropagationStopped: () => stopped === 'at once',
  };
  for (const name of COPIED) Reflect.set(event, name, Reflect.get(originalEvent, name));
  return event as typeof event & TemplateEvent;
}
