/** The document of a frame that runs what the page sends it, and nothing else. */
import { MAIN_PORT, rootUrlAt } from './remote/address.ts';

/** What the document says to the page once it can take its script. */
export const HELLO = 'bolide:hello';

/**
 * Takes one script, from the page alone: a sibling frame can post here too. It runs as an element, and
 * not by `eval`, since a browser then compiles it once for all the frames that are given the same text.
 */
const LOADER = `onmessage = ({ source, data }) => {
  if (source !== parent) return;
  onmessage = null;
  document.head.appendChild(Object.assign(document.createElement('script'), { text: data })).remove();
};
parent.postMessage('${HELLO}', '*');`;

const POLICY = "default-src blob: data: https: wss: 'unsafe-inline' 'unsafe-eval'; form-action 'none'";

/** Gives an app its address, and keeps it off plain HTTP, and so off the user's machine and network. */
export const CONFINING_HEAD = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><base href="${rootUrlAt(MAIN_PORT)}">`;

export const loaderPage = (head = ''): string =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}<script>${LOADER}</script></head><body></body></html>`;
