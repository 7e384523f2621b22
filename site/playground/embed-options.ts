/** The query of `/embed`: `?panes=code,preview&run=click`. */
import type { PaneName } from '../workbench/workspace.svelte.ts';

/** By their public names. */
export const EMBED_PANES = new Map<string, { pane: PaneName; label: string }>([
  ['text', { pane: 'text', label: 'README' }],
  ['code', { pane: 'code', label: 'Code' }],
  ['preview', { pane: 'preview', label: 'Clients' }],
  ['inspector', { pane: 'dock', label: 'Inspector' }],
]);

export const DEFAULT_PANES = ['code', 'preview'];

export function embedQuery(panes: string[], clickToRun: boolean): string {
  return `?panes=${panes.join(',')}${clickToRun ? '&run=click' : ''}`;
}

/** Throws for a pane that does not exist. */
export function readEmbedQuery(query: string): { panes: PaneName[]; run: boolean } {
  const options = new URLSearchParams(query);
  const panes = (options.get('panes')?.match(/[^,\s]+/g) ?? DEFAULT_PANES).map((name) => {
    const known = EMBED_PANES.get(name);
    if (!known)
      throw new Error(
        `There is no pane called “${name}”. The panes are ${[...EMBED_PANES.keys()].join(', ')}.`,
      );
    return known.pane;
  });
  return { panes, run: options.get('run') !== 'click' };
}
