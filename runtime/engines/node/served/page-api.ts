/** What `bolide run` and the page that it serves agree on. */
import type { ClientProgram } from '../../../build/types.ts';
import type { JsonObject } from '../../../meteor/host.ts';

export const SCRIPT_PATH = '/__bolide/app.js';

/** At the top, as on Meteor, so that a relative `url()` names a file of `public/`. */
export const STYLES_PATH = '/merged-stylesheets.css';

/** A WebSocket on which a page hears `News`. Nothing that is sent to it is read. */
export const NEWS_PATH = '/__bolide/news';

/** Each changes when that part of the client does. */
export interface Versions {
  code: string;
  styles: string;
}

export interface PageStart {
  /** `null` until the client has built once. */
  program: ClientProgram | null;
  settings: JsonObject;
  versions: Versions;
}

export interface News {
  versions: Versions;
  /** What keeps the latest edit from running. */
  errors: string[];
}
