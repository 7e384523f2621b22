/** The page's address, as a path from the site's root. The site may live under any sub-path. */

/** Ends with a slash. */
export const siteRoot = new URL('.', document.baseURI);

/** The URL of a path from the site's root, such as `course/`. */
export const siteUrl = (path: string): string => new URL(path, siteRoot).href;

function currentPath(): string {
  return location.pathname.slice(siteRoot.pathname.length).replace(/\/?(index\.html)?$/, '');
}

let path = $state(currentPath());

export const address = {
  /** Without a slash at either end: `learn/sales-portal/seed`. */
  get path(): string {
    return path;
  },
};

addEventListener('popstate', () => (path = currentPath()));

/** Goes to a page of the site without loading the site again. `?engine=` comes along. */
export function navigate(to: string, { replace = false } = {}): void {
  const url = new URL(to, siteRoot);
  const engine = new URLSearchParams(location.search).get('engine');
  if (engine && !url.searchParams.has('engine')) url.searchParams.set('engine', engine);
  history[replace || url.href === location.href ? 'replaceState' : 'pushState'](null, '', url);
  path = currentPath();
}

/** Turns a plain click on a link to another page of the site into `navigate`. */
export function followLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || event.defaultPrevented || event.button !== 0) return;
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  if (link.target || link.hasAttribute('download')) return;
  const url = new URL(link.dataset.route ?? link.href, siteRoot);
  const isFile = /\.\w+$/.test(url.pathname);
  const isAnchor = url.hash !== '' && url.pathname === location.pathname;
  if (!url.href.startsWith(siteRoot.href) || isFile || isAnchor) return;
  event.preventDefault();
  navigate(url.href);
}
