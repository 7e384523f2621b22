/** Says in the page why the latest edit is not running. It lies outside `<body>`, which is the app's. */

const STYLE = `all:initial;position:fixed;inset:auto 0 0;z-index:2147483647;max-height:50vh;overflow:auto;padding:16px 20px;
  border-top:3px solid #ff6b5e;background:#1d1b20;color:#f5f2f7;font:14px/1.5 ui-monospace,monospace;white-space:pre-wrap`;

let banner: HTMLElement | undefined;

export function showErrors(errors: string[]): void {
  banner?.remove();
  if (errors.length === 0) return;
  banner = Object.assign(document.createElement('div'), { role: 'alert', textContent: errors.join('\n\n') });
  banner.style.cssText = STYLE;
  document.documentElement.append(banner);
}
