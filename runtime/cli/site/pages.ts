/** One HTML page for each route, so that the site needs no rewrite rules and works under any sub-path. */
import type { SiteConfig } from './config.ts';

const FIXED_ROUTES = ['', 'course/', 'play/', 'embed/', 'reference/', 'join/', 'teach/'];

/** Some hosts answer `/play` from `play.html`; the others redirect it to `play/`. */
const BARE_ROUTES = ['play', 'embed'];

export function withConfig(html: string, config: SiteConfig): string {
  const json = JSON.stringify(config).replaceAll('<', '\\u003c');
  return html.replace(
    '</head>',
    () => `<script type="application/json" id="bolide-config">${json}</script></head>`,
  );
}

/** `shell` is the page that Vite built, with `<base href="/">`. `routes` are the course's. */
export function pages(shell: string, routes: string[], config: SiteConfig): [path: string, html: string][] {
  const html = withConfig(shell, config);
  const paths = [
    ...[...FIXED_ROUTES, ...routes].map((route) =>
      `${route}/index.html`.split('/').filter(Boolean).join('/'),
    ),
    ...BARE_ROUTES.map((route) => `${route}.html`),
  ];
  const based = (path: string): string => {
    const root = '../'.repeat(path.split('/').length - 1) || './';
    return html.replace(/<base href="\/"\s*\/?>/, `<base href="${root}">`);
  };
  return paths.map((path) => [path, based(path)]);
}
