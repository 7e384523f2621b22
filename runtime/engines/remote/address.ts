/** Apps in a page believe that they live on `localhost`. Nothing addressed there reaches the network. */
export const MAIN_PORT = 3000;

export const rootUrlAt = (port: number): string => `http://localhost:${port}/`;

/** What a URL names on this make-believe machine, or `null` when it points elsewhere. */
export function localAddress(url: string | URL, base: string): { port: number; path: string } | null {
  try {
    const { protocol, hostname, port, pathname } = new URL(url, base);
    if (!/^(http|ws)s?:$/.test(protocol) || !/^(localhost|127\.0\.0\.1|\[::1\])$/.test(hostname)) return null;
    return { port: Number(port || 80), path: pathname.slice(1) };
  } catch {
    return null;
  }
}

/** The path inside `public/` that a URL of the app at `rootUrl` names, or `null` for any other URL. */
export function publicPath(url: string | URL, rootUrl: string, base = rootUrl): string | null {
  const address = localAddress(url, base);
  if (!address || rootUrlAt(address.port) !== rootUrl) return null;
  try {
    return decodeURIComponent(address.path);
  } catch {
    return address.path;
  }
}
