/** A stock Firefox, which Playwright cannot drive, under Puppeteer. */
import { once } from 'node:events';
import { createServer } from 'node:net';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/setup/browsers.ts';
import { test as base } from './test.ts';

/** Every request off loopback, the browser's own included, goes to a proxy that hangs up. */
const behindProxy = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.forceResolve': '127.0.0.1',
  'network.trr.mode': 5,
  'network.connectivity-service.enabled': false,
});

export const test = base.extend({
  async firefox({ viewport }, use) {
    const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    await once(proxy, 'listening');
    const browser = await launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      defaultViewport: viewport,
      timeout: 120_000,
      extraPrefsFirefox: {
        ...behindProxy(proxy.address().port),
        // A machine with no screen reports no mouse. These say: a fine pointer that can hover.
        'ui.primaryPointerCapabilities': 6,
        'ui.allPointerCapabilities': 6,
      },
    }).finally(() => proxy.unref());
    await use(await browser.newPage());
    await browser.close();
    proxy.close();
  },
});
