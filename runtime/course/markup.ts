/**
 * What a step's HTML holds besides plain prose. The site styles these and wires them up.
 *
 * ```html
 * <!-- An excerpt. A plain code block has the same shape, without the caption. -->
 * <figure class="excerpt">
 *   <figcaption><button type="button" class="file-link" data-action="…">client/main.js</button></figcaption>
 *   <pre tabindex="0"><code><span class="line">…</span><ins class="line">…</ins><del class="line">…</del></code></pre>
 * </figure>
 * <!-- Code to run, in a client's console or in the terminal. -->
 * <figure class="excerpt run">
 *   <figcaption><span>Console of client A</span><button type="button" class="action" data-action="…">Run</button></figcaption>
 *   <pre tabindex="0"><code>…</code></pre>
 * </figure>
 * <button type="button" class="file-link" data-action="…">client/main.js</button>
 * <span role="button" tabindex="0" class="action" data-action="…">open the timeline</span>
 * <a data-route="learn/sales-portal/seed/" href="../../../learn/sales-portal/seed/">…</a>
 * <figure class="diagram"><svg role="img" aria-label="…">…</svg></figure>
 * <blockquote>An aside.</blockquote>
 * ```
 *
 * - Each `.line` ends with its own line break; show it as a block. A `.line.gap` stands for lines left out.
 * - An indented line has its number of spaces in `--indent`, so that it can wrap under its own start.
 * - A token is `<span style="color:var(--code-keyword)">`, so code takes the colours of the site's theme.
 * - `data-route` is a path from the site's root; `href` is the same path from the step's page.
 * - A diagram draws with `currentColor` and the site's colours, such as `var(--accent)`.
 * - `data-action` holds an `Action` as JSON.
 */
import type { Panel } from './types.ts';

/** A filter for the inspector's log. What it leaves out is not filtered. */
export interface LogFilter {
  client?: string;
  direction?: 'up' | 'down';
  /** Values of `msg`, joined by commas. */
  kind?: string;
  collection?: string;
  text?: string;
  heartbeats?: boolean;
}

export type Action =
  | { kind: 'file'; path: string; line?: number }
  | { kind: 'inspector'; command: { panel?: Panel; filter?: LogFilter; latency?: number; compose?: string } }
  | { kind: 'network'; client: string; change: { offline?: boolean; hold?: boolean } }
  /** Opens that client's console and runs the code there, as if typed. */
  | { kind: 'console'; client: string; code: string }
  /** Opens the terminal and runs the line there, as if typed. */
  | { kind: 'terminal'; line: string };

/** The action of the button that an event came from, if any. */
export function actionAt(target: EventTarget | null): Action | null {
  const json = target instanceof Element && target.closest('[data-action]')?.getAttribute('data-action');
  return json ? (JSON.parse(json) as Action) : null;
}
