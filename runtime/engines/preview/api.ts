/** What the page and a preview's frame offer each other. */
import type { ClientProgram, FileContent } from '../../build/types.ts';
import type { JsonObject } from '../../meteor/host.ts';
import type { ClientNotice } from '../../meteor/tools.ts';
import type { LogLine, Problem } from '../engine.ts';
import type { StorageContents, StorageWrite } from './store.ts';

export const PREVIEW_LIBRARY = 'preview';

/** One version of the client, as every preview runs it. */
export interface ClientRelease {
  program: ClientProgram;
  /** Holds `public` alone. */
  settings: JsonObject;
  publicFiles: ReadonlyMap<string, FileContent>;
  rootUrl: string;
  /** Where frames load from. `null` gives a frame with no address and no origin. */
  frameUrl: string | null;
}

export interface ClientStart extends ClientRelease {
  migration: JsonObject | null;
  storage: StorageContents;
  online: boolean;
}

export interface FrameApi {
  /** Resolves with whether start-up code ran without an error. */
  start(start: ClientStart): Promise<boolean>;
  restyle(styles: ClientProgram['styles']): void;
  /** `true` also makes connections that are waiting to retry do so now. */
  online(online: boolean): void;
  evaluate(script: string): unknown;
  cache(_: null): unknown;
  migrate(_: null): unknown;
}

export interface PageApi {
  log(line: LogLine): void;
  problem(problem: Problem): void;
  notice(notice: ClientNotice): void;
  store(write: StorageWrite): void;
  /** The frame is about to load another document. */
  leaving(_: null): void;
}
