/**
 * Makes `public/` work in the DOM. The usual ways to name a URL are rewritten as they happen. Any
 * other is stopped by the frame's content policy, which sets off a sweep of the whole document.
 */
import { wrapMethod, wrapProperty } from './patch.ts';
import type { PublicUrls } from './public-urls.ts';

const MAY_LOAD = '[src],[srcset],[poster],link[href],image[href],use[href],[style*="url("],style';
const ATTRIBUTES = ['src', 'srcset', 'poster', 'href', 'style'];
const LINKS = new Set(['a', 'area', 'base']);

export function servePublicFiles(urls: PublicUrls): void {
  const { getAttribute, setAttribute } = Element.prototype;

  function rewrite(element: Element, name: unknown, value: unknown): unknown {
    if (name === 'style') return String(value).includes('url(') ? urls.serveInCss(String(value)) : value;
    if (name === 'srcset') return urls.serveInSrcset(String(value));
    const loads = name === 'src' || name === 'poster' || (name === 'href' && !LINKS.has(element.localName));
    return loads ? urls.serve(String(value)) : value;
  }

  function sweep(root: ParentNode): void {
    for (const element of root.querySelectorAll(MAY_LOAD)) {
      for (const name of ATTRIBUTES) {
        const value = getAttribute.call(element, name);
        const served = value === null ? null : rewrite(element, name, value);
        if (served !== value) setAttribute.call(element, name, served as string);
      }
      const css = element.localName === 'style' ? urls.serveInCss(element.textContent) : null;
      if (css !== null && css !== element.textContent) element.textContent = css;
    }
  }

  function sweepAfter(markup: unknown, root: ParentNode | null): void {
    if (root && /src|href|poster|url\(|@import/i.test(String(markup))) {
      sweep(root instanceof HTMLTemplateElement ? root.content : root);
    }
  }

  // These two are on every template's hot path, so they are written out.
  Element.prototype.setAttribute = function (name, value) {
    setAttribute.call(this, name, rewrite(this, name, value) as string);
  };
  Element.prototype.getAttribute = function (name) {
    const value = getAttribute.call(this, name);
    return value?.startsWith('blob:') ? urls.original(value) : value;
  };

  const properties: [Element, ...string[]][] = [
    [HTMLImageElement.prototype, 'src', 'srcset'],
    [HTMLSourceElement.prototype, 'src', 'srcset'],
    [HTMLScriptElement.prototype, 'src'],
    [HTMLMediaElement.prototype, 'src'],
    [HTMLVideoElement.prototype, 'poster'],
    [HTMLIFrameElement.prototype, 'src'],
    [HTMLLinkElement.prototype, 'href'],
  ];
  for (const [prototype, ...names] of properties) {
    for (const name of names) {
      wrapProperty(prototype, name, {
        get(_, real) {
          const written = urls.original(real as string);
          return written === real || name === 'srcset' ? written : new URL(written, document.baseURI).href;
        },
        set: (element, value, setReal) => setReal(rewrite(element, name, value)),
      });
    }
  }
  wrapProperty(Element.prototype, 'innerHTML', {
    set(element, markup, setReal) {
      setReal(markup);
      sweepAfter(markup, element);
    },
  });
  wrapMethod(Element.prototype, 'insertAdjacentHTML', (element, [, markup], call) => {
    call();
    sweepAfter(markup, element.parentNode ?? element);
  });
  wrapMethod(XMLHttpRequest.prototype, 'open', (_, [method, url, ...rest], call) =>
    call(method, urls.serve(String(url)), ...rest),
  );
  document.addEventListener('securitypolicyviolation', () => sweep(document));
}
