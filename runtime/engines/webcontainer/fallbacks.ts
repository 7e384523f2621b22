/** Each way in which a WebContainer can fail, in words for the learner. */
import type { Fallback } from '../browser-engine.ts';

/** From the choice of this engine to its fallback, whatever step is stuck. */
export const DEADLINE_SECONDS = 17;

const ALLOW =
  'Allow third-party cookies and frames from stackblitz.com, webcontainer.io and webcontainer-api.io, and turn off any ad blocker, Brave Shields or strict tracking prevention for this site.';

export const INSECURE: Fallback = {
  cause: 'WebContainers need HTTPS, and this page came over plain HTTP.',
  remedy: 'Open the site by an https:// address, or on localhost.',
};

export const NOT_ISOLATED: Fallback = {
  cause: 'WebContainers need a cross-origin isolated page, and this page is not one.',
  remedy:
    'The site must send the headers Cross-Origin-Opener-Policy: same-origin and Cross-Origin-Embedder-Policy: credentialless, as `bolide serve` does. Safari does not support the second.',
};

export const EMBEDDED: Fallback = {
  cause: 'WebContainers need a cross-origin isolated page, and this one is inside another site.',
  remedy: 'Open it in a tab of its own.',
};

export const BOOT_TIMEOUT: Fallback = {
  cause: `StackBlitz did not answer within ${DEADLINE_SECONDS} seconds. Its frame may be blocked, or the network slow or down.`,
  remedy: `On a slow network, choose WebContainers again in a moment. Otherwise check your connection. ${ALLOW} Then reload.`,
};

export const START_TIMEOUT: Fallback = {
  cause: `The WebContainer booted, but Node did not start in it within ${DEADLINE_SECONDS} seconds.`,
  remedy: 'Choose WebContainers again: a second start is faster. Closing other tabs frees memory for it.',
};

export const FRAME_TIMEOUT: Fallback = {
  cause: 'The WebContainer started, but the browser did not load a page from its server.',
  remedy: `${ALLOW} Then choose WebContainers again.`,
};

export function crashed(reason: unknown): Fallback {
  const detail = reason instanceof Error ? reason.message : String(reason);
  return {
    cause: `The WebContainer failed: ${detail.slice(0, 500)}`,
    remedy:
      'Close other tabs to free memory, then choose WebContainers again. If it fails again, reload the page.',
  };
}
