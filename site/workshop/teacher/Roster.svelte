<!-- @component A row for each learner. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { course } from '../course.svelte.ts';
  import Card from './Card.svelte';
  import { desk, STUCK_MINUTES } from './desk.svelte.ts';
  import LearnerRow from './LearnerRow.svelte';
  import { byNeed, matching, NO_FILTER, type Entry, type Filter } from './roster.ts';

  interface Props {
    entries: Entry[];
    filter: Filter;
    onopen: (id: string) => void;
  }

  let { entries, filter = $bindable(), onopen }: Props = $props();
  const shown = $derived(matching(entries, filter).sort(byNeed));
</script>

<Card title="Learners">
  {#snippet actions()}
    {#if filter.step}
      <Button size="sm" iconAfter={X} title="Show every step" onclick={() => (filter.step = null)}>
        On step {course.stop(filter.step)?.number}
      </Button>
    {/if}
    <label title="Minutes on an exercise without meeting a new goal">
      Stuck after
      <select class="field" bind:value={desk.stuckMinutes}>
        {#each STUCK_MINUTES as minutes (minutes)}<option value={minutes}>{minutes} min</option>{/each}
      </select>
    </label>
    <input
      class="field"
      type="search"
      placeholder="Find a name"
      aria-label="Find a name"
      bind:value={filter.name}
    />
  {/snippet}
  {#if shown.length > 0}
    <table aria-label="Learners">
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">State</th>
          <th scope="col">Step</th>
          <th scope="col">Goals</th>
          <th scope="col" class="done">Steps done</th>
        </tr>
      </thead>
      <tbody>
        {#each shown as { id, learner, standing } (id)}
          <LearnerRow {id} {learner} {standing} {onopen} />
        {/each}
      </tbody>
    </table>
  {:else}
    <EmptyState title="Nobody fits that">
      <Button size="sm" onclick={() => (filter = { ...NO_FILTER })}>Show everyone</Button>
    </EmptyState>
  {/if}
</Card>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  input {
    flex: 0 1 11rem;
    width: 7rem;
  }
  /* Each row is a grid of its own, so that a change in one lays out no other. */
  table {
    --columns: 21% 13rem minmax(0, 1fr) 7.5rem 6rem;
  }
  table,
  thead,
  tbody {
    display: block;
  }
  tr {
    display: grid;
    grid-template-columns: var(--columns);
  }
  th {
    padding: var(--space-1) 0 var(--space-1) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg);
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    text-align: left;
  }
  .done {
    padding-right: var(--space-4);
    text-align: right;
    white-space: nowrap;
  }
  @container (width < 44rem) {
    table {
      --columns: minmax(0, 1fr) auto 6.5rem;
    }
    thead {
      display: none;
    }
    input {
      flex: 1 1 100%;
    }
  }
</style>
