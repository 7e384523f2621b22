/** All that a lesson page knows of presenter mode before it is used. */
import type { PaneName } from '../workbench/workspace.svelte.ts';

/** What presenter mode sets on the workbench. */
export interface Stage {
  name: string;
  panes: readonly PaneName[];
  fontSize: number;
}

export const PRESENT = 'present';

/** True when the address has `?present`. */
export const presenterAsked = (): boolean => new URLSearchParams(location.search).has(PRESENT);
