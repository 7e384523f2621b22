/** The links that accounts sends by mail. The token is in the fragment, which no server or log sees. */

export type LinkKind = 'reset-password' | 'enroll-account' | 'verify-email';

/** `done` lets the saved login resume. */
export type LinkHandler = (token: string, done: () => void) => void;

/** Takes the link out of the page's address, so that a reload does not follow it again. */
export function takeLink(): { kind: LinkKind; token: string } | null {
  const hash = globalThis.location?.hash ?? '';
  const [, kind, token] = /^#\/(reset-password|enroll-account|verify-email)\/(.+)$/.exec(hash) ?? [];
  if (!token) return null;
  location.replace(location.href.replace(/#.*/, '#'));
  return { kind: kind as LinkKind, token };
}
