<!-- A text area on Monaco's grid. It takes edits until Monaco has loaded, and stays on a phone. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { scrollTopFor } from './scroll.ts';
  import type { CursorRequest, PlainView } from './types.ts';

  interface Props {
    path: string;
    text: string;
    readonly: boolean;
    cursor: CursorRequest | null;
    /** The line to have in sight at first. */
    startLine?: number;
    hidden: boolean;
    onchange: (text: string) => void;
  }

  const { path, text, readonly, cursor, startLine, hidden, onchange }: Props = $props();

  /** Each numbered line is an element, so a longer file goes without numbers. */
  const MAX_NUMBERED_LINES = 2000;
  let scroller: HTMLElement;
  let copy = $state<HTMLElement>();
  let area = $state<HTMLTextAreaElement>();
  const lines = $derived(text.split('\n', MAX_NUMBERED_LINES + 1));
  const rows = () => [...(copy?.children ?? [])] as HTMLElement[];

  export function view(): PlainView {
    return {
      topLine:
        Math.max(
          0,
          rows().findIndex((row) => row.offsetTop >= scroller.scrollTop),
        ) + 1,
      selection: area && document.activeElement === area ? [area.selectionStart, area.selectionEnd] : null,
    };
  }

  function showLine(line: number): void {
    const row = rows()[line - 1];
    if (row) scroller.scrollTop = scrollTopFor(row.offsetTop, scroller.clientHeight);
  }

  onMount(() => {
    if (startLine) showLine(startLine);
  });

  $effect(() => {
    if (!area || hidden || cursor?.path !== path) return;
    area.focus({ preventScroll: true });
    if (cursor.line === undefined) return;
    const before = area.value.split('\n').slice(0, cursor.line - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, (cursor.column ?? 1) - 1);
    area.setSelectionRange(offset, offset);
    showLine(cursor.line);
  });
</script>

<div class="plain" class:away={hidden} bind:this={scroller}>
  <div class="sheet">
    {#if lines.length <= MAX_NUMBERED_LINES}
      <!-- An unseen copy of the text wraps as the text does. It sets the height, and places the numbers. -->
      <div class="copy" aria-hidden="true" bind:this={copy}>
        {#each lines as line, index (index)}<div data-text={line}></div>{/each}
      </div>
    {/if}
    <textarea
      bind:this={area}
      aria-label="Code of {path}"
      value={text}
      {readonly}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      {...{ autocorrect: 'off' }}
      oninput={({ currentTarget }) => onchange(currentTarget.value)}></textarea>
  </div>
</div>

<style>
  .plain {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    background: var(--surface);
    font: 13px/20px var(--font-mono);
    font-variant-ligatures: none;
  }
  /* Still laid out, or it would forget how far it is scrolled. */
  .away {
    visibility: hidden;
  }
  .sheet {
    position: relative;
    min-height: 100%;
  }
  .copy,
  textarea {
    padding: 10px 12px 10px 39px;
    font: inherit;
    overflow-wrap: break-word;
    tab-size: 2;
    white-space: pre-wrap;
  }
  .copy div {
    min-height: 1lh;
    counter-increment: line;
  }
  .copy div::before {
    content: counter(line);
    position: absolute;
    right: calc(100% - max(23px, 2.9ch));
    color: var(--text-faint);
  }
  .copy div::after {
    content: attr(data-text);
    visibility: hidden;
  }
  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    resize: none;
  }
  .copy + textarea {
    overflow: hidden;
  }
  /* iOS zooms in on a field whose text is smaller. */
  @supports (-webkit-touch-callout: none) {
    .plain {
      font-size: 16px;
      line-height: 24px;
    }
  }
</style>
