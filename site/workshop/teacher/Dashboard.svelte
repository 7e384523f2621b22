<!-- @component The whole room at a glance, with whoever needs the teacher first. -->
<script lang="ts">
  import AppBar from '../../shell/AppBar.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { loadFonts } from '../../ui/fonts.ts';
  import Notice from '../../ui/Notice.svelte';
  import { course } from '../course.svelte.ts';
  import { counted } from '../words.ts';
  import { desk } from './desk.svelte.ts';
  import JoinCard from './JoinCard.svelte';
  import LearnerDialog from './LearnerDialog.svelte';
  import RoomActions from './RoomActions.svelte';
  import { NO_FILTER, tally, type Entry } from './roster.ts';
  import Roster from './Roster.svelte';
  import SentList from './SentList.svelte';
  import StepChart from './StepChart.svelte';
  import Tallies from './Tallies.svelte';

  let filter = $state({ ...NO_FILTER });
  let opened = $state<string | null>(null);

  /** An entry that has not changed stays the same object, and its row is not looked at again. */
  const known = new WeakMap<object, Entry>();
  const entries = $derived(
    Array.from(desk.learners, ([id, learner]) => {
      const standing = desk.standingOf(learner);
      if (known.get(learner)?.standing !== standing) known.set(learner, { id, learner, standing });
      return known.get(learner)!;
    }),
  );
  const counts = $derived(tally(entries));

  void loadFonts();
</script>

<svelte:head><title>{counts.hand ? `(${counts.hand} ✋) ` : ''}Workshop · Bolide</title></svelte:head>

<div class="top">
  <AppBar><span class="course">{course.title}</span></AppBar>
  {#if desk.state === 'lost'}
    <Notice banner tone="warn" title="The room is out of reach.">
      If <code>bolide workshop</code> has stopped, run it again. Learners keep working, and everyone rejoins by
      themselves.
    </Notice>
  {:else if desk.status?.fault}
    <Notice banner tone="error" title="The room is not being saved.">
      The class can go on, but download its progress before you stop. {desk.status.fault}
    </Notice>
  {/if}
</div>

<main>
  <header>
    <div>
      <h1>Workshop</h1>
      <p>
        {#if desk.ready}
          {counted(entries.length - counts.away, 'learner')} here{desk.closed ? ' · closed to newcomers' : ''}
        {:else}
          Opening the room…
        {/if}
      </p>
    </div>
    {#if desk.ready}<RoomActions {entries} />{/if}
  </header>
  {#if desk.ready}
    <div class="learners">
      <Tallies {counts} bind:chosen={filter.standing} />
      {#if entries.length > 0}
        <Roster {entries} bind:filter onopen={(id) => (opened = id)} />
      {:else}
        <div class="nobody">
          <EmptyState title="Nobody has joined yet">
            Put the join address on the projector. Learners show up here as they type their names.
          </EmptyState>
        </div>
      {/if}
    </div>
    <aside aria-label="The room">
      <JoinCard />
      <StepChart {entries} bind:chosen={filter.step} />
      <SentList />
    </aside>
  {/if}
</main>

{#if opened}{#key opened}<LearnerDialog id={opened} onclose={() => (opened = null)} />{/key}{/if}

<style>
  .top {
    position: sticky;
    top: 0;
    z-index: 5;
  }
  :global(html:has(main > .learners)) {
    scroll-padding-top: 6rem;
  }
  .course {
    padding-left: var(--space-2);
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 21rem;
    align-items: start;
    gap: var(--space-4) var(--space-5);
    max-width: 96rem;
    margin: 0 auto;
    padding: 1.25rem clamp(0.75rem, 2.5vw, 2rem) var(--space-6);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
  }
  h1 {
    font-size: var(--text-xl);
    font-weight: 650;
  }
  p {
    color: var(--text-muted);
  }
  .learners,
  aside {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: var(--space-4);
  }
  .learners {
    container-type: inline-size;
  }
  .nobody {
    height: 18rem;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-lg);
  }
  @media (width < 66rem) {
    main {
      grid-template-columns: minmax(0, 1fr);
    }
    aside {
      grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
    }
  }
</style>
