/** `{{value}}` and `{{{html}}}` between elements. The page is touched only when the result differs. */
import { isPromise } from '../blaze/cell.ts';
import { environment } from '../blaze/environment.ts';
import { parse } from '../blaze/html.ts';
import { bind } from '../blaze/mount.ts';
import { Span, type Host } from '../blaze/span.ts';
import { mark, type View } from '../blaze/view.ts';
import { evaluate } from './evaluate.ts';
import { SafeString } from './index.ts';
import { whenSettled } from './promises.ts';
import type { ValueNode } from './tree.ts';

/** How a value prints. `null`, `undefined` and `false` do not. */
export const printed = (value: unknown): string | null =>
  value == null || value === false ? null : String(value);

export class TextHole extends Span {
  /** Its one node, while it shows text and not HTML. */
  #node: Text | null;
  #shown = '';
  /** Whether it takes back its element from a plugin that has written its own text there. */
  readonly #reclaims: boolean;

  constructor({ call, raw }: ValueNode, view: View, host: Host, node: Text) {
    super();
    this._host = host;
    this._members = [node];
    this.#node = node;
    this.#reclaims = environment.redraws && node.parentNode?.childNodes.length === 1;
    bind(view, () => {
      const value = evaluate(call, view);
      if (!isPromise(value)) return this.#show(value, raw, view);
      this.#show(null, raw, view);
      whenSettled(value, (settled) => this.#show(settled, raw, view));
    });
  }

  #show(value: unknown, raw: boolean, view: View): void {
    const text = printed(value) ?? '';
    const isHtml = text !== '' && (raw || value instanceof SafeString);
    if (text === this.#shown && isHtml === (this.#node === null)) return;
    this.#shown = text;
    // Other code, such as an in-place editor, may have thrown the node away.
    const nodeIsGone = this._attached && this.#node?.parentNode === null;
    if (!isHtml && this.#node && !nodeIsGone) {
      this.#node.data = text;
      return;
    }
    this.#node = isHtml ? null : document.createTextNode(text);
    const nodes = this.#node ? [this.#node] : parse(text, this._host);
    if (this._host === view._host) for (const node of nodes) mark(node, view);
    if (this.#reclaims && nodeIsGone) this._host.replaceChildren();
    this._replace(nodes);
  }
}
