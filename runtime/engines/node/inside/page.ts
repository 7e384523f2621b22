/** The entry of the `node-page` library: starts a client in a page of `bolide run`, and keeps it up to date. */
import { bootClient } from '../../../meteor/boot/client.ts';
import type { ClientHost, JsonObject } from '../../../meteor/host.ts';
import type { ClientTools } from '../../../meteor/tools.ts';
import { NEWS_PATH, STYLES_PATH, type News, type PageStart } from '../served/page-api.ts';
import { showErrors } from './error-banner.ts';

const MIGRATION_KEY = 'bolide:migration';
const RETRY_MS = 1000;

// Taken before app code can replace it.
const { WebSocket } = globalThis;

function takeMigration(): JsonObject | null {
  try {
    const text = sessionStorage.getItem(MIGRATION_KEY);
    sessionStorage.removeItem(MIGRATION_KEY);
    return JSON.parse(text ?? 'null') as JsonObject | null;
  } catch {
    return null;
  }
}

function reload(tools: ClientTools | undefined): void {
  try {
    sessionStorage.setItem(MIGRATION_KEY, JSON.stringify(tools?.migrate() ?? null));
  } catch (error) {
    console.warn('Session could not be kept over the reload.', error);
  }
  location.reload();
}

/** The old sheet stays until the new one is there, so the page is never drawn bare. */
function restyle(version: string): void {
  const old = [...document.querySelectorAll(`link[href^="${STYLES_PATH}"]`)];
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: `${STYLES_PATH}?${version}`,
  });
  link.onload = () => old.forEach((sheet) => sheet.remove());
  old.at(-1)?.after(link);
}

/** `wasDown` is whether the command was out of reach, or had errors, before this news. */
function followNews(hear: (news: News) => void, wasDown = false): void {
  const socket = new WebSocket(location.origin.replace(/^http/, 'ws') + NEWS_PATH);
  socket.onmessage = ({ data }) => {
    const news = JSON.parse(data as string) as News;
    // On this event, connections that are waiting to retry do so at once.
    if (wasDown) dispatchEvent(new Event('online'));
    wasDown = news.errors.length > 0;
    hear(news);
  };
  socket.onclose = () => setTimeout(() => followNews(hear, true), RETRY_MS);
}

export function start({ program, settings, versions }: PageStart): void {
  const host: ClientHost = {
    rootUrl: `${location.origin}/`,
    settings,
    migration: takeMigration(),
    notify: () => undefined,
    reportError: (error, during) => console.error(`Exception in ${during}:`, error),
  };
  // The tab is the app's alone, and the browser itself offers to end a loop.
  const client = program && bootClient(program, host, { loops: 'warn' });
  followNews((news) => {
    showErrors(news.errors);
    if (news.versions.code !== versions.code) reload(client?.tools);
    else if (news.versions.styles !== versions.styles) restyle(news.versions.styles);
    versions = news.versions;
  });
}
