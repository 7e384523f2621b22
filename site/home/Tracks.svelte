<!-- @component A card for each track, which leads to where the learner is in it. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { Track } from '../../runtime/course/types.ts';
  import { nextInTrack } from '../course/outline.ts';
  import TrackMeter from '../course/TrackMeter.svelte';

  let { tracks }: { tracks: Track[] } = $props();
</script>

<ol>
  {#each tracks as track, index (track.slug)}
    <li>
      <span>Track {index + 1}<ArrowRight size={16} /></span>
      <h3><a href={nextInTrack(track)?.url}>{track.title}</a></h3>
      <p>{track.summary}</p>
      <TrackMeter {track} />
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(19rem, 40%)), 1fr));
    gap: var(--space-4);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
    display: grid;
    grid-template-rows: auto auto 1fr auto;
    gap: var(--space-2);
    padding: var(--space-5);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    transition: border-color var(--fast);
  }
  li:hover {
    border-color: var(--border-strong);
  }
  li:has(:focus-visible) {
    outline: 2px solid var(--focus);
  }
  span {
    display: flex;
    justify-content: space-between;
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  h3 {
    font-size: 1.25rem;
  }
  a {
    outline: none;
    color: inherit;
    text-decoration: none;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  p {
    margin-bottom: var(--space-3);
    color: var(--text-muted);
    font-size: 0.9375rem;
  }
</style>
