/** The headers that WebContainers need, for our own servers and in the files that static hosts read. */

export const SITE_HEADERS: Readonly<Record<string, string>> = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  // Unlike `require-corp`, this lets a learner's app show images from other sites.
  'Cross-Origin-Embedder-Policy': 'credentialless',
  // So that an isolated page can frame `/embed`.
  'Cross-Origin-Resource-Policy': 'cross-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** `_headers` is read by Netlify and Cloudflare Pages, `vercel.json` by Vercel, `.htaccess` by Apache. */
export function hostFiles(): [path: string, text: string][] {
  const headers = Object.entries(SITE_HEADERS);
  const lines = (line: (name: string, value: string) => string): string =>
    headers.map(([name, value]) => `  ${line(name, value)}\n`).join('');
  const vercel = { headers: [{ source: '/(.*)', headers: headers.map(([key, value]) => ({ key, value })) }] };
  return [
    ['_headers', `/*\n${lines((name, value) => `${name}: ${value}`)}`],
    ['vercel.json', `${JSON.stringify(vercel, null, 2)}\n`],
    [
      '.htaccess',
      `<IfModule mod_headers.c>\n${lines((name, value) => `Header always set ${name} "${value}"`)}</IfModule>\n`,
    ],
    ['.nojekyll', ''],
  ];
}
