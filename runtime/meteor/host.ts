/**
 * What the Meteor packages need from whatever runs them. They know no engine: a DDP client opens
 * the global `WebSocket`, a client stores things in the global `localStorage`, and the rest is here.
 */
import type { ClientNotice, DatabaseChange, DatabaseSnapshot, ServerNotice } from './tools.ts';

export type Side = 'client' | 'server';

/** `classic` is a release below 3: synchronous server collections and old spellings. */
export type Dialect = 'modern' | 'classic';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
export type JsonObject = { [key: string]: Json };

/** A place in one of the project's files. Lines and columns start at 1. */
export interface SourcePlace {
  path: string;
  line: number;
  column: number;
}

/** One end of an open, ordered text channel. `onclose` fires once, whichever end closes. */
export interface Socket {
  send(text: string): void;
  close(): void;
  onmessage: ((text: string) => void) | null;
  onclose: (() => void) | null;
}

interface Host {
  /** With a trailing slash: `http://localhost:3000/`. */
  rootUrl: string;
  /** `Meteor.settings`. A client is given `public` alone. */
  settings: JsonObject;
  /** An error that the app threw and the runtime caught: in a helper, a method, a rerun. */
  reportError(error: unknown, during: string): void;
}

export interface ClientHost extends Host {
  /** What `ClientTools.migrate` returned before a hot code push. */
  migration: JsonObject | null;
  notify(notice: ClientNotice): void;
}

export interface ServerHost extends Host {
  database: DatabaseSnapshot | null;
  /** Called with each write as it is made, before any client hears of it. */
  persist(changes: DatabaseChange[]): void;
  notify(notice: ServerNotice): void;
}
