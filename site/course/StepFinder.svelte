<!-- @component Every step of the course, with search, over the lesson. -->
<script lang="ts">
  import type { CourseIndex } from '../../runtime/course/types.ts';
  import Dialog from '../ui/Dialog.svelte';
  import CourseSearch from './CourseSearch.svelte';
  import { isDone, trackStops } from './outline.ts';
  import TrackSteps from './TrackSteps.svelte';

  let { index, current, onclose }: { index: CourseIndex; current?: string; onclose: () => void } = $props();
  let open = $state(true);

  function centreCurrent(list: HTMLElement): void {
    requestAnimationFrame(() => list.querySelector('[aria-current]')?.scrollIntoView({ block: 'center' }));
  }
</script>

<Dialog bind:open title="Go to a step" flush {onclose}>
  <div
    class="finder"
    onclickcapture={({ target }) => (open = !(target as Element).closest('a'))}
    {@attach centreCurrent}
  >
    <CourseSearch {index} autofocus={matchMedia('(pointer: fine)').matches}>
      {#each index.tracks as track (track.slug)}
        <h3>
          {track.title} <span>{trackStops(track).filter(isDone).length} of {track.steps.length} done</span>
        </h3>
        <TrackSteps {track} {current} />
      {/each}
    </CourseSearch>
  </div>
</Dialog>

<style>
  .finder {
    --gutter: var(--space-3);
    --overflow: auto;

    display: flex;
    flex-direction: column;
    min-height: 0;
    padding-top: var(--space-1);
  }
  h3 {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding: var(--space-2);
    background: var(--surface-raised);
    font-size: var(--text-md);
  }
  span {
    color: var(--text-faint);
    font-size: var(--text-xs);
    font-weight: 400;
    letter-spacing: 0;
  }
  .finder :global(a) {
    scroll-margin-top: 2.5rem;
  }
</style>
