import type { Snippet } from 'svelte';

/** A tab that the workbench adds to the dock, after the inspector's own. */
export interface ExtraTab {
  id: string;
  label: string;
  /** A count beside the label, such as of errors. Zero shows nothing. */
  badge?: number;
  /** Rendered when the tab is first opened, and then kept. It is told whether it is on show. */
  content: Snippet<[visible: boolean]>;
}
