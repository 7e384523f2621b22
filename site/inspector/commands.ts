/** What a lesson's text, or any other part of the site, can ask of the inspector. */

export const PANELS = [
  { id: 'log', label: 'Log' },
  { id: 'timeline', label: 'Timeline' },
  { id: 'data', label: 'Data' },
  { id: 'subscriptions', label: 'Subscriptions' },
  { id: 'methods', label: 'Methods' },
  { id: 'network', label: 'Network' },
  { id: 'composer', label: 'Composer' },
  { id: 'warnings', label: 'Warnings' },
] as const;

export type PanelId = (typeof PANELS)[number]['id'];

/** The longest round trip that can be set, in milliseconds. */
export const MAX_LATENCY = 10_000;

/** Which frames the log and the timeline show. An empty string lets everything through. */
export interface FrameFilter {
  /** `A`, `B` and so on. */
  client: string;
  /** `up` is from client to server. */
  direction: '' | 'up' | 'down';
  /** Values of `msg`, joined by commas: `method,result`. `errors` stands for every frame that failed. */
  kind: string;
  /** The Data panel opens at this collection too. */
  collection: string;
  text: string;
  heartbeats: boolean;
  bookmarked: boolean;
}

export const NO_FILTER: Readonly<FrameFilter> = {
  client: '',
  direction: '',
  kind: '',
  collection: '',
  text: '',
  heartbeats: false,
  bookmarked: false,
};

export interface InspectorCommand {
  /** A `PanelId`, or the id of an extra tab such as `console`. */
  panel?: string;
  /** Replaces the whole filter, so `{}` clears it. */
  filter?: Partial<FrameFilter>;
  /** Milliseconds for a round trip, for every client. */
  latency?: number;
  /** Text to put in the composer. It is not sent. */
  compose?: string;
}
