<!-- @component How much of a track is done: a tick for each step, and the count in words. -->
<script lang="ts">
  import type { Track } from '../../runtime/course/types.ts';
  import { isDone, trackStops } from './outline.ts';

  let { track }: { track: Track } = $props();

  const ticks = $derived(trackStops(track).map(isDone));
  const done = $derived(ticks.filter(Boolean).length);
</script>

<div class="meter">
  <div aria-hidden="true">
    {#each ticks as ticked, index (index)}<i class:ticked></i>{/each}
  </div>
  {done > 0 ? `${done} of ${ticks.length} done` : `${ticks.length} ${ticks.length === 1 ? 'step' : 'steps'}`}
</div>

<style>
  .meter {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    color: var(--text-faint);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  .meter div {
    display: flex;
    flex: 1;
    gap: 2px;
  }
  i {
    flex: 1;
    height: 4px;
    border-radius: 2px;
    background: var(--border);
  }
  .ticked {
    background: var(--ok);
  }
</style>
