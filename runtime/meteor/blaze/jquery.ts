/** With jQuery loaded, removing an element through either of the two ends what the other had on it. */
import { environment } from './environment.ts';
import { forgetListeners } from './events.ts';
import { destroyViewsIn } from './render.ts';

export function joinJQuery(jQuery: JQueryStatic): void {
  environment.jQuery = jQuery;
  const original = jQuery.cleanData;
  const cleanData: typeof original = (elements) => {
    for (const element of Array.from(elements as ArrayLike<Element>)) {
      destroyViewsIn(element);
      forgetListeners(element);
    }
    original(elements);
  };
  jQuery.cleanData = cleanData;
  // jQuery keeps its data on the elements, so only a plugin that wraps `cleanData` needs to hear.
  environment.leaving = (element) => {
    if (jQuery.cleanData !== cleanData) jQuery.cleanData([element, ...element.querySelectorAll('*')]);
  };
}
