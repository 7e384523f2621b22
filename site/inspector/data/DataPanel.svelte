<script lang="ts" module>
  /** Kept while another panel is open. */
  const kept = $state({ collection: '', selector: '', onlyDifferences: false });
</script>

<!-- @component The server's database beside each client's cache, with each difference explained. -->
<script lang="ts">
  import Database from '@lucide/svelte/icons/database';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { clip, count } from '../model/text.ts';
  import type { PanelProps } from '../ui/props.ts';
  import { collectionNames, compare, hasDifference, versions } from './compare.ts';
  import DataTable from './DataTable.svelte';
  import { compileSelectorText } from './selector.ts';

  let { session }: PanelProps = $props();
  const id = $props.id();

  $effect(() => {
    void session.live;
    session.probe.data.ask();
  });

  $effect(() => {
    kept.collection = session.controller.filter.collection || kept.collection;
  });

  const snapshot = $derived(session.probe.data.value);
  const names = $derived(snapshot ? collectionNames(snapshot) : []);
  const collection = $derived(names.includes(kept.collection) ? kept.collection : names[0]);
  const all = $derived(snapshot && collection ? compare(snapshot, collection) : []);
  const { rows, problem } = $derived.by(() => {
    const rows = kept.onlyDifferences ? all.filter(hasDifference) : all;
    if (!kept.selector.trim()) return { rows, problem: '' };
    try {
      const matches = compileSelectorText(kept.selector);
      return { rows: rows.filter((row) => versions(row).some(matches)), problem: '' };
    } catch (error) {
      return { rows, problem: (error as Error).message };
    }
  });
</script>

{#if session.trace}
  <EmptyState icon={Database} title="A trace has no database">
    Go back to live to see the app’s data.
  </EmptyState>
{:else if snapshot && collection}
  <div class="ddp-toolbar">
    <select
      class="field"
      aria-label="Collection"
      value={collection}
      onchange={({ currentTarget }) => (kept.collection = currentTarget.value)}
    >
      {#each names as name (name)}<option value={name}>{clip(name, 50)}</option>{/each}
    </select>
    <input
      class="field selector"
      aria-label="Selector"
      aria-invalid={!!problem}
      aria-describedby="{id}-status"
      placeholder={'Selector: { total: { $gt: 100 } }'}
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      bind:value={kept.selector}
    />
    <label class="ddp-check">
      <input type="checkbox" bind:checked={kept.onlyDifferences} /> Only differences
    </label>
    <span id="{id}-status" class="status ddp-note" class:problem role="status">
      {problem || (rows.length < all.length ? `${rows.length} of ${count(all.length, 'document')}` : '')}
    </span>
  </div>
  {#key collection}
    <DataTable {collection} {rows} {all} clients={snapshot.clients.map(({ id }) => id)} />
  {/key}
{:else if snapshot}
  <EmptyState icon={Database} title="No collections yet">
    Make one with <code>new Mongo.Collection(name)</code>. The server’s documents will show here, beside each
    client’s copy.
  </EmptyState>
{/if}

<style>
  select {
    min-width: 6rem;
    font-weight: 600;
  }
  .selector {
    flex: 1 1 10rem;
    max-width: 22rem;
    font-family: var(--font-mono);
    font-variant-ligatures: none;
  }
  .status {
    flex: 1 1 8rem;
    text-align: right;
  }
  .status.problem {
    color: var(--error);
  }
</style>
