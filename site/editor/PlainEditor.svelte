<!-- A text area on Monaco's grid. It takes edits until Monaco has loaded, and stays on a phone. -->
<script lang="ts">
  import type { CursorRequest } from './types.ts';

  interface Props {
    path: string;
    text: string;
    readonly: boolean;
    cursor: CursorRequest | null;
    hidden: boolean;
    onchange: (text: string) => void;
  }

  const { path, text, readonly, cursor, hidden, onchange }: Props = $props();
  let area: HTMLTextAreaElement | undefined = $state();
  let scrolled = $state(0);
  const numbers = $derived(Array.from(text.split('\n'), (_, index) => index + 1).join('\n'));

  /** The selection, if the learner is typing here. */
  export function selection(): [start: number, end: number] | null {
    return area && document.activeElement === area ? [area.selectionStart, area.selectionEnd] : null;
  }

  $effect(() => {
    if (!area || hidden || cursor?.path !== path) return;
    area.focus();
    if (cursor.line === undefined) return;
    const before = area.value.split('\n').slice(0, cursor.line - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, (cursor.column ?? 1) - 1);
    area.setSelectionRange(offset, offset);
    area.scrollTop = cursor.line * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
  });
</script>

<div class="plain" class:away={hidden}>
  <pre aria-hidden="true" style:translate="0 {-scrolled}px">{numbers}</pre>
  <textarea
    bind:this={area}
    aria-label="Code of {path}"
    value={text}
    {readonly}
    wrap="off"
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    {...{ autocorrect: 'off' }}
    oninput={({ currentTarget }) => onchange(currentTarget.value)}
    onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}></textarea>
</div>

<style>
  .plain {
    position: absolute;
    inset: 0;
    display: flex;
    overflow: hidden;
    background: var(--surface);
    font: 13px/20px var(--font-mono);
    font-variant-ligatures: none;
  }
  /* Still laid out, or it would forget how far it is scrolled. */
  .away {
    visibility: hidden;
  }
  pre,
  textarea {
    margin: 0;
    font: inherit;
  }
  pre {
    flex: none;
    width: 39px;
    padding: 10px 16px 0 0;
    color: var(--text-faint);
    text-align: right;
  }
  textarea {
    flex: 1;
    min-width: 0;
    padding: 10px 12px 10px 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    resize: none;
    tab-size: 2;
  }
  /* A phone zooms in on a field whose text is smaller. */
  @media (pointer: coarse) {
    .plain {
      font-size: 16px;
      line-height: 24px;
    }
    pre {
      padding-right: 10px;
    }
  }
</style>
