<!-- @component The course map: every track and step, with the learner's progress. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import PageFrame from '../shell/PageFrame.svelte';
  import { progress } from '../storage/progress.ts';
  import StorageNotice from '../storage/StorageNotice.svelte';
  import { exportProgress, importProgress } from '../storage/transfer.ts';
  import Button from '../ui/Button.svelte';
  import { fetchIndex } from './catalogue.ts';
  import CourseSearch from './CourseSearch.svelte';
  import { courseStops, isDone } from './outline.ts';
  import StartButton from './StartButton.svelte';
  import TrackMeter from './TrackMeter.svelte';
  import TrackSteps from './TrackSteps.svelte';
</script>

<PageFrame title="Course map · Bolide">
  <StorageNotice />
  {#await fetchIndex() then index}
    {@const stops = courseStops(index)}
    {@const done = stops.filter(isDone).length}
    <div class="head">
      <div>
        <h1>Course map</h1>
        <p>
          {#if done === stops.length}
            You have done all {done} steps. Well done.
          {:else if done > 0}
            You have done {done} of {stops.length} steps.
          {:else}
            {stops.length} short steps. Each starts from working code, so you can begin anywhere.
          {/if}
        </p>
      </div>
      <StartButton {index} />
    </div>
    <CourseSearch {index}>
      {#each index.tracks as track, number (track.slug)}
        <section aria-labelledby="track-{track.slug}">
          <div class="about">
            <span>Track {number + 1}</span>
            <h2 id="track-{track.slug}">{track.title}</h2>
            <p>{track.summary}</p>
            <TrackMeter {track} />
          </div>
          <div class="steps"><TrackSteps {track} current={progress.position} /></div>
        </section>
      {/each}
    </CourseSearch>
    <div class="transfer">
      <p>Your progress and drafts are kept in this browser. A file carries them to another.</p>
      <Button icon={Download} onclick={exportProgress}>Export progress</Button>
      <Button icon={Upload} onclick={importProgress}>Import progress</Button>
    </div>
  {:catch}
    <LoadFailure what="The course" />
  {/await}
</PageFrame>

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: space-between;
    gap: var(--space-4);
    margin: clamp(1rem, 4vw, 3rem) 0 var(--space-5);
  }
  h1 {
    font-size: 2rem;
    letter-spacing: -0.03em;
  }
  p {
    color: var(--text-muted);
  }
  .head p {
    margin-top: var(--space-1);
    font-size: var(--text-lg);
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.3fr);
    gap: var(--space-4) 3.5rem;
    padding: var(--space-6) 0 var(--space-5);
    border-bottom: 1px solid var(--border);
  }
  .about {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    padding-top: var(--space-1);
  }
  .about span {
    color: var(--accent);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  h2 {
    font-size: var(--text-xl);
  }
  .steps {
    margin: 0 calc(-1 * var(--space-2));
    columns: 17rem 2;
  }
  .transfer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-3);
  }
  .transfer p {
    flex: 1 1 20rem;
  }
  @media (max-width: 44rem) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
