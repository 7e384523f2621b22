/**
 * The page's one WebContainer. A boot whose frame is blocked never settles, and a second would only
 * queue behind it, so the first promise is kept: if it succeeds late, the next choice finds it ready.
 */
import type { WebContainer } from '@webcontainer/api';

let booting: Promise<WebContainer> | null = null;
let hasBooted = false;

async function boot(apiKey: string | undefined): Promise<WebContainer> {
  const { configureAPIKey, WebContainer } = await import('./webcontainer-api.ts');
  if (apiKey && !hasBooted) configureAPIKey(apiKey);
  hasBooted = true;
  const container = await WebContainer.boot({ coep: 'credentialless', workdirName: 'meteor' });
  const unsubscribe = container.on('error', () => {
    unsubscribe();
    booting = null;
    // After the engines that use it have heard of the error.
    setTimeout(() => container.teardown());
  });
  return container;
}

export function sharedContainer(apiKey: string | undefined): Promise<WebContainer> {
  booting ??= boot(apiKey).catch((error: unknown) => {
    booting = null;
    throw error;
  });
  return booting;
}
