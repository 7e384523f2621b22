/** Has the service worker store the site, and offers a new release to a page that is out of date. */
import { SERVICE_WORKER_PATH, type ReleaseNews } from '../../runtime/offline/release.ts';
import { config } from '../config.ts';
import { siteUrl } from '../shell/address.svelte.ts';
import { toast } from '../ui/toasts.svelte.ts';

const LOOK_EVERY_MS = 30 * 60_000;

function hear({ data: news }: MessageEvent<ReleaseNews>): void {
  if (news.release !== config.release)
    toast('A new release of Bolide is ready. Your work stays as it is.', {
      action: { label: 'Reload', run: () => location.reload() },
    });
  else if (!news.replaces) toast('The course and the playground now work offline.', { tone: 'ok' });
}

/** Does nothing on plain HTTP, in an embed, on the dev server, or where storage is denied. */
export async function keepOffline(): Promise<void> {
  if (!config.release || window.top !== window) return;
  try {
    navigator.serviceWorker.onmessage = hear;
    await register();
  } catch {
    // The site works without it, and a download that failed is tried again below.
  }
  const look = (): void => void (document.hidden || register().catch(() => {}));
  setInterval(look, LOOK_EVERY_MS);
  addEventListener('online', look);
  document.addEventListener('visibilitychange', look);
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register(siteUrl(SERVICE_WORKER_PATH));
  if (registration.active) await registration.update();
}
