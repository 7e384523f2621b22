<!-- @component A track's steps, under their section headings. -->
<script lang="ts">
  import type { Track } from '../../runtime/course/types.ts';
  import { trackStops, type Stop } from './outline.ts';
  import StepLink from './StepLink.svelte';

  let { track, current }: { track: Track; current?: string | null } = $props();

  const sections = $derived.by(() => {
    const groups: { name: string | null; stops: Stop[] }[] = [];
    for (const stop of trackStops(track)) {
      if (groups.at(-1)?.name !== stop.step.section) groups.push({ name: stop.step.section, stops: [] });
      groups.at(-1)!.stops.push(stop);
    }
    return groups;
  });
</script>

{#each sections as { name, stops }, index (index)}
  <div>
    {#if name}<p>{name}</p>{/if}
    <ol aria-label={name}>
      {#each stops as stop (stop.id)}
        <li><StepLink {stop} current={stop.id === current} /></li>
      {/each}
    </ol>
  </div>
{/each}

<style>
  div {
    padding-bottom: var(--space-3);
    break-inside: avoid;
  }
  p {
    padding: var(--space-1) var(--space-2);
    color: var(--text-faint);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
