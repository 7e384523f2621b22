<!-- @component Names the track and the step, and opens the list of steps. -->
<script lang="ts">
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import type { Stop } from './outline.ts';

  let { stop, onclick }: { stop: Stop; onclick: () => void } = $props();
</script>

<button type="button" aria-haspopup="dialog" title="All steps" {onclick}>
  <span class="visually-hidden">All steps:</span>
  <span class="track">{stop.track.title}</span>
  <span class="slash" aria-hidden="true">/</span>
  <span class="step">{stop.step.title}</span>
  <ChevronsUpDown size={14} />
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    height: 2rem;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  .slash {
    color: var(--border-strong);
  }
  .step {
    overflow: hidden;
    color: var(--text);
    font-weight: 500;
    text-overflow: ellipsis;
  }
  @media (max-width: 40rem) {
    .track,
    .slash {
      display: none;
    }
  }
</style>
