/** A preview has one page. What would leave it is stopped, with a line in the console to say so. */
import { wrapMethod } from './patch.ts';

/** Calls `listener` once the app's own handlers have all run, if none prevented the default. */
function onDefault(type: string, listener: (event: Event) => void): void {
  const watch = (event: Event) => {
    const stop = new AbortController();
    const last = (seen: Event) => {
      if (seen !== event || (!event.cancelBubble && event.currentTarget !== window)) return;
      stop.abort();
      if (!event.defaultPrevented) listener(event);
    };
    for (const target of event.composedPath()) target.addEventListener(type, last, { signal: stop.signal });
    setTimeout(() => stop.abort());
  };
  addEventListener(type, watch, true);
}

function follow(event: Event): void {
  const link = event
    .composedPath()
    .find((node) => node instanceof Element && node.matches('a[href],area[href]'));
  const href = (link as Element | undefined)?.getAttribute('href')?.trim();
  if (href === undefined || /^javascript:/i.test(href)) return;
  event.preventDefault();
  if (href.startsWith('#')) showFragment(href);
  else console.info(`A preview has one page, so the link to ${href} was not followed.`);
}

/** `replace` keeps the app out of the history that the site's Back button walks. */
function showFragment(fragment: string): void {
  location.replace(location.href.replace(/#.*|$/, () => fragment));
}

function submit(event: Event): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.getAttribute('method') === 'dialog') return;
  event.preventDefault();
  console.warn(
    'The form was submitted, which would reload the page. Call event.preventDefault() in its submit handler.',
  );
}

export function containNavigation(): void {
  onDefault('click', follow);
  onDefault('submit', submit);
  wrapMethod(window, 'open', (_, [url]) => {
    console.info(`A preview has one page, so ${String(url)} was not opened.`);
    return null;
  });
  // The address cannot change, but the state can.
  const replaceState = history.replaceState.bind(history);
  history.pushState = history.replaceState = (state: unknown) => replaceState(state, '');
}
