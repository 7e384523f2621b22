<!-- @component A stub's write, along its client's lane for as long as it was only a guess. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { count, formatDuration } from '../model/text.ts';
  import type { Bar } from './layout.ts';

  let { bar }: { bar: Bar } = $props();

  const OUTCOMES = {
    pending: { word: 'Optimistic', tone: 'warn', icon: Hourglass },
    confirmed: { word: 'Confirmed', tone: 'ok', icon: Check },
    'rolled-back': { word: 'Rolled back', tone: 'error', icon: Undo },
    corrected: { word: 'Corrected', tone: 'info', icon: PenLine },
    abandoned: { word: 'Lost in a reload', tone: 'info', icon: RotateCw },
  };
  const { span, lane, others } = $derived(bar);
  const outcome = $derived(OUTCOMES[span.outcome ?? 'pending']);
  const after = $derived(span.to === null ? '' : ` after ${formatDuration(span.to - span.from)}`);
  const text = $derived(`stub ${span.text}${others ? `, and writes ${count(others, 'more document')}` : ''}`);
</script>

<li data-tone={outcome.tone} style="left: {bar.x1}px; top: {lane.y}px; width: {bar.x2 - bar.x1}px">
  <span class="track" class:above={lane.above} style:width="{bar.room}px">
    <span class="text ddp-clipped" title={text}>
      <strong>{outcome.word}{after}:</strong>
      <span class="visually-hidden">{lane.name}’s</span>
      {text}
    </span>
  </span>
  <span class="end"><outcome.icon size={10} strokeWidth={3} aria-hidden="true" /></span>
</li>

<style>
  li {
    position: absolute;
    height: 8px;
    margin-top: -4px;
    border: 1px solid var(--tone);
    border-radius: 4px;
    background: repeating-linear-gradient(-45deg, var(--tone) 0 1.5px, var(--tone-soft) 1.5px 5px);
    pointer-events: none;
  }
  .track {
    position: absolute;
    top: 13px;
    display: flex;
  }
  /* It stays in sight for as long as its bar does. */
  .text {
    position: sticky;
    left: calc(var(--names) + 0.375rem);
    background: var(--surface);
    font-size: var(--text-xs);
    line-height: 1rem;
    pointer-events: auto;
  }
  .above {
    top: -23px;
  }
  strong {
    color: var(--tone);
    font-weight: 600;
  }
  .end {
    position: absolute;
    top: -5px;
    right: -18px;
    display: grid;
    place-items: center;
    width: 16px;
    height: 16px;
    border-radius: 50%;
    background: var(--tone);
    color: var(--surface);
  }
</style>
