/** Puts the app's styles and `<head>` in the document, in the order in which Meteor does. */
import type { ClientProgram } from '../../../build/types.ts';
import type { PublicUrls } from './public-urls.ts';

const marker = document.createComment(' styles ');
let sheets: HTMLStyleElement[] = [];

/** Replaces the app's styles in one step, so the page is never drawn without them. */
export function applyStyles(styles: ClientProgram['styles'], urls: PublicUrls): void {
  if (!marker.isConnected) document.head.append(marker);
  for (const sheet of sheets) sheet.remove();
  sheets = styles.map(({ css }) =>
    Object.assign(document.createElement('style'), { textContent: urls.serveInCss(css) }),
  );
  marker.before(...sheets);
}

/** A script made by the HTML parser for a template never runs, so it is made again. */
function runnable(script: HTMLScriptElement): HTMLScriptElement {
  const copy = document.createElement('script');
  for (const { name } of script.attributes) copy.setAttribute(name, script.getAttribute(name) ?? '');
  copy.textContent = script.textContent;
  return copy;
}

const blocks = (node: Node) =>
  node instanceof Element &&
  node.matches('script[src]:not([async],[nomodule]):is(:not([type]),[type$=javascript],[type=module])');

/** Settles once each script in it has run, or has failed to load. */
export async function applyHead(head: string): Promise<void> {
  const template = document.createElement('template');
  template.innerHTML = head;
  for (const parsed of [...template.content.childNodes]) {
    // It would load another page.
    if (parsed instanceof Element && parsed.matches('meta[http-equiv=refresh i]')) continue;
    const node = document.head.appendChild(parsed instanceof HTMLScriptElement ? runnable(parsed) : parsed);
    if (!blocks(node)) continue;
    await new Promise((done) => ['load', 'error'].forEach((type) => node.addEventListener(type, done)));
  }
}
