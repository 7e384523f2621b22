<!-- @component One collection: a row for each document, a column for the server and for each client. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Server from '@lucide/svelte/icons/server';
  import { SvelteSet } from 'svelte/reactivity';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import { nameOf } from '../model/labels.ts';
  import { clientName, clip, count } from '../model/text.ts';
  import JsonTree from '../ui/JsonTree.svelte';
  import { Paging } from '../ui/paging.svelte.ts';
  import { versions, type Row } from './compare.ts';
  import CopyCell from './CopyCell.svelte';
  import Fields from './Fields.svelte';

  /** `rows` are those of `all` that are to be shown. */
  let { collection, rows, all, clients }: { collection: string; rows: Row[]; all: Row[]; clients: string[] } =
    $props();

  const paging = new Paging(25, () => rows.length);
  const opened = new SvelteSet<string>();

  const total = (has: (row: Row) => unknown) => count(all.filter(has).length, 'document');
</script>

<div class="ddp-scroll">
  <table
    class="ddp-table"
    aria-label="Documents of {clip(collection, 50)}"
    style:--columns={clients.length + 1}
  >
    <thead>
      <tr>
        <th scope="col">
          <div>
            <Server size={14} aria-hidden="true" /> Server database <span>{total((row) => row.server)}</span>
          </div>
        </th>
        {#each clients as client, index (client)}
          <th scope="col">
            <div>
              <ClientBadge {client} />
              {clientName(client)}’s cache <span>{total((row) => row.copies[index]?.fields)}</span>
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, paging.drawn) as row (row.id)}
        {@const open = opened.has(row.id)}
        <tr>
          <td>
            <div class="original">
              <button
                type="button"
                aria-expanded={open}
                aria-label="Details of {nameOf(versions(row)[0])?.text ?? clip(row.id, 40)}"
                onclick={() => opened.delete(row.id) || opened.add(row.id)}
              >
                <ChevronRight size={14} aria-hidden="true" />
              </button>
              {#if !row.server}<span class="ddp-note">Not in the database</span>
              {:else if open}<JsonTree value={row.server} unfold={1} />
              {:else}<div><Fields fields={row.server} /></div>{/if}
            </div>
          </td>
          {#each row.copies as copy (copy.client)}<CopyCell {copy} {row} {open} />{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if paging.left}
    <p>
      <button type="button" class="ddp-link" onclick={() => paging.more()}>
        Show more ({count(paging.left, 'document')} left)
      </button>
    </p>
  {:else if !rows.length}
    <p class="ddp-note">{all.length ? 'No document matches.' : 'This collection is empty.'}</p>
  {/if}
</div>

<style>
  table {
    min-width: calc(var(--columns) * 12rem);
  }
  th div {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    overflow: hidden;
    color: var(--text);
    white-space: nowrap;
  }
  th span {
    color: var(--text-faint);
    font-weight: 400;
  }
  table th + th {
    border-left: 1px solid var(--border);
  }
  table tbody td {
    padding-left: 0.125rem;
    vertical-align: top;
  }
  .original {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: start;
  }
  .original > :global(:last-child) {
    padding: 0.1875rem 0;
    line-height: 1.25rem;
  }
  .original button {
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.625rem;
    color: var(--text-faint);
    outline-offset: -2px;
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  p {
    padding: var(--space-3);
    text-align: center;
  }
  @container inspector (width < 34rem) {
    table {
      min-width: 0;
    }
    tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      padding-block: var(--space-1);
      border-bottom: 1px solid var(--border);
    }
    table thead th {
      position: static;
      display: grid;
    }
    table tr :is(th, td) {
      border: 0;
    }
  }
</style>
