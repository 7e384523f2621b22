<!-- @component A step's goals, which tick by themselves. The code that checks them loads once the first preview is up. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { LibrarySource, ProjectFiles } from '../../runtime/build/types.ts';
  import type { Step } from '../../runtime/course/types.ts';
  import type { LiveApp, PeerApp } from '../../runtime/engines/live-app.ts';
  import type { Network } from '../../runtime/engines/network.ts';
  import { announce } from '../ui/announce.ts';
  import Button from '../ui/Button.svelte';
  import type { Outcome } from './goal.ts';
  import GoalRow from './GoalRow.svelte';
  import { Traffic } from './traffic.ts';
  import type { Watcher } from './watch.ts';

  interface Props {
    step: Step;
    /** The learner's files: a new map after each edit. */
    files: ProjectFiles;
    peers: PeerApp[];
    /** The learner's app, once it shows this step. Nothing is fetched until then. */
    app: LiveApp | null;
    /** That app's network, from the start. */
    network: Network;
    libraries: LibrarySource;
    /** The absolute URL of the site's `course/` folder. */
    courseUrl: string;
    /** Called whenever the number of goals met changes. The step is done when `met` equals `total`. */
    onprogress?: (progress: { met: number; total: number }) => void;
  }

  const { step, files, peers, app, network, libraries, courseUrl, onprogress }: Props = $props();

  let outcomes = $state.raw<(Outcome | undefined)[]>([]);
  let trying = $state<number | null>(null);
  let watcher = $state.raw<Watcher | null>(null);
  let failed = $state(false);
  let asked = $state(false);
  let gone = false;
  // A quick learner acts before the checks have loaded, and that must count.
  const earlier = untrack(() =>
    step.goals.some(({ live }) => live) ? new Traffic(network, () => {}) : null,
  );

  const total = $derived(step.goals.length);
  const met = $derived(outcomes.filter((outcome) => outcome?.state === 'met').length);
  const next = $derived(step.goals.findIndex((_, index) => outcomes[index]?.state !== 'met'));
  // Until the learner has tried something, there is nothing to find fault with.
  const opened = untrack(() => files);
  const explaining = $derived(asked || met > 0 || files !== opened);

  function onoutcome(index: number, outcome: Outcome): void {
    const before = outcomes[index];
    if (JSON.stringify(before) === JSON.stringify(outcome)) return;
    outcomes = Object.assign([...outcomes], { [index]: outcome });
    if ((before?.state === 'met') === (outcome.state === 'met')) return;
    const name = step.goals[index]?.name.replaceAll('`', '');
    const tally = met === total ? 'Step complete.' : `${met} of ${total}.`;
    announce(`${outcome.state === 'met' ? 'Goal met' : 'Goal no longer met'}: ${name}. ${tally}`);
    onprogress?.({ met, total });
  }

  async function watch(app: LiveApp): Promise<void> {
    try {
      const { watchGoals } = await import('./watch.ts');
      const ontry = (index: number | null) => (trying = index);
      const made = await watchGoals({ step, app, earlier, peers, libraries, courseUrl, onoutcome, ontry });
      if (gone || watcher) made.stop();
      else watcher = made;
    } catch (error) {
      console.error(error);
      failed = true;
    }
  }

  $effect(() => {
    if (app && !watcher) untrack(() => void watch(app));
  });
  $effect(() => {
    const [current, latest] = [watcher, files];
    untrack(() => current?.check(latest));
  });
  onDestroy(() => {
    gone = true;
    earlier?.stop();
    watcher?.stop();
  });
</script>

<section class={{ done: met === total }} aria-label="Goals">
  <header>
    <h2>{met === total ? 'Step complete' : total === 1 ? 'Goal' : 'Goals'}</h2>
    {#if met === 0 && files === opened && !failed}
      <Button variant="ghost" size="sm" aria-expanded={asked} onclick={() => (asked = !asked)}>
        What’s missing?
      </Button>
    {/if}
    <span class="tally">{met} of {total}</span>
  </header>
  <ul>
    {#each step.goals as { name }, index (name)}
      <GoalRow
        {name}
        outcome={outcomes[index]}
        trying={trying === index}
        explained={explaining && index === next}
      />
    {/each}
  </ul>
  {#if failed}
    <p role="alert">The checks could not be loaded. Reload the page to try again: your edits are kept.</p>
  {/if}
</section>

<style>
  section {
    padding: var(--space-1) var(--space-3) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg);
    font-size: var(--text-md);
    line-height: 1.45;
    transition: background-color var(--fast);
  }
  .done {
    border-color: color-mix(in srgb, var(--ok) 35%, var(--ok-soft));
    background: var(--ok-soft);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: var(--bar);
    color: var(--text-muted);
  }
  .done header {
    color: var(--ok);
  }
  h2 {
    flex: 1;
    margin: 0;
    font-size: var(--text-sm);
    font-weight: 600;
  }
  .tally {
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  ul {
    display: grid;
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  p {
    margin: var(--space-2) 0 0;
    color: var(--error);
  }
</style>
