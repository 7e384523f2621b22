<!-- @component The label on an arrow, by which its frame is selected. -->
<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Pause from '@lucide/svelte/icons/pause';
  import Unplug from '@lucide/svelte/icons/unplug';
  import { plainLine } from '../model/line.ts';
  import type { Session } from '../session.svelte.ts';
  import { colourOf, type DrawnArrow } from './drawn.ts';

  let { id, session, arrow }: { id: string; session: Session; arrow: DrawnArrow } = $props();
  const { progress, selected, related } = $derived(arrow);
  const entry = $derived(arrow.entries[0]!);
  const colour = $derived(colourOf(arrow));
  const Icon = $derived(progress === 'held' ? Pause : progress === 'lost' ? Unplug : entry.failed && CircleX);
  const said = $derived(plainLine(entry.line) + (progress === 'arrived' ? '' : ` (${progress})`));
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<div
  {id}
  role="option"
  aria-selected={selected}
  aria-label="{arrow.label}: {said}{related && !selected ? ', related' : ''}"
  title={said}
  class:related
  style="left: {arrow.x}px; top: {arrow.y}px; --ink: var(--{colour}); --paper: var(--{colour}-soft)"
  onclick={() => (session.selected = selected ? null : entry)}
>
  {#if Icon}<Icon size={11} strokeWidth={2.5} aria-hidden="true" />{/if}{arrow.label}
</div>

<style>
  div {
    position: absolute;
    display: flex;
    align-items: center;
    gap: 3px;
    padding: 0 5px;
    border-radius: var(--radius-sm);
    background: var(--paper);
    color: var(--ink);
    font: 500 11px / 16px var(--font-mono);
    white-space: nowrap;
    translate: -50% -50%;
    cursor: pointer;
  }
  div::before {
    content: '';
    position: absolute;
    inset: -4px 0;
    z-index: -1;
  }
  div:hover,
  .related {
    z-index: 1;
    outline: 1px solid var(--ink);
  }
  [aria-selected='true'] {
    z-index: 2;
    outline: 2px solid var(--ink);
    background: var(--ink);
    color: var(--surface);
  }
  :global(:focus-visible) > [aria-selected='true'] {
    outline-color: var(--focus);
    outline-offset: 2px;
  }
</style>
