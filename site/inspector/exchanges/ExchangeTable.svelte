<!-- @component A table of calls or of subscriptions. A name leads to its frames, and a place to its code. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Definition } from '../../../runtime/meteor/tools.ts';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import { clip, count, formatBytes, formatDuration } from '../model/text.ts';
  import { Paging } from '../ui/paging.svelte.ts';
  import type { PanelProps } from '../ui/props.ts';
  import SourceLink from '../ui/SourceLink.svelte';
  import type { ExchangeRow } from './rows.ts';

  type Props = PanelProps & { kind: Definition['kind']; rows: ExchangeRow[]; children?: Snippet };

  let { session, onopen, kind, rows, children }: Props = $props();

  const TONES: Partial<Record<ExchangeRow['state'], string>> = {
    waiting: 'warn',
    answered: 'info',
    done: 'ok',
    ready: 'ok',
    failed: 'error',
  };
  const paging = new Paging(40, () => rows.length);
  const calls = $derived(kind === 'method');

  $effect(() => {
    void session.live;
    session.probe.definitions.ask();
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="ddp-scroll" tabindex="0">
  <table class="ddp-table" aria-label={calls ? 'Method calls' : 'Subscriptions'}>
    <thead>
      <tr>
        <th scope="col" class="client">Client</th>
        <th scope="col" class="name">{calls ? 'Method' : 'Publication'}</th>
        <th scope="col">Parameters</th>
        <th scope="col" class="state">{calls ? 'State and result' : 'State'}</th>
        <th scope="col" class="number">{calls ? 'Answer in' : 'Ready in'}</th>
        <th scope="col" class="number">{calls ? 'Changes' : 'Documents'}</th>
        <th scope="col" class="number">Bytes</th>
        <th scope="col" class="place">Defined in</th>
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, paging.drawn) as row (row.seq ?? `automatic ${row.link.id}`)}
        {@const { seq, name } = row}
        <tr>
          <td class="client"><ClientBadge client={clip(row.link.client, 7)} /></td>
          <th scope="row" class="name ddp-clipped">
            {#if seq === null}
              <span title="Published to every client without a subscription, as autopublish does">
                automatic
              </span>
            {:else}
              <button
                type="button"
                class="ddp-clipped"
                title="Show its frames"
                onclick={() => session.show(seq)}
              >
                {name}
              </button>
            {/if}
          </th>
          <td class="params ddp-clipped" class:none={!row.params} title={row.params}>
            {#if name === null}<span class="ddp-note">none; it sends {clip(row.params, 200)}</span>
            {:else if row.params}<code>{row.params}</code>
            {:else}<span class="ddp-note">none</span>{/if}
          </td>
          <td class="state ddp-clipped" title={row.outcome}>
            <span class="badge" data-tone={TONES[row.state]}>{row.state}</span>
            <code class:failed={row.state === 'failed'}>{row.state === 'waiting' ? '' : row.outcome}</code>
          </td>
          <td class="number" class:none={row.duration === null}>
            {row.duration === null ? '–' : formatDuration(row.duration)}
          </td>
          <td class="number" data-unit={calls ? ' changed' : ' in cache'}>
            {row.documents.toLocaleString('en')}
          </td>
          <td class="number" class:none={row.bytes === null}>
            {row.bytes === null ? '–' : formatBytes(row.bytes)}
          </td>
          <td class="place">
            {#if row.link.server === 'main'}<SourceLink {session} {onopen} {kind} {name} explain />
            {:else}<span class="ddp-note">{clip(row.link.server, 20)}</span>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="more">
    {#if paging.left}
      <button type="button" class="ddp-link" onclick={() => paging.more()}>
        Show more ({count(paging.left, 'row')} left)
      </button>
    {/if}
    {@render children?.()}
  </div>
</div>

<style>
  tbody tr {
    height: 1.75rem;
  }
  tbody tr:hover {
    background: var(--bg);
  }
  code,
  .name button {
    font: var(--text-xs) var(--font-mono);
    font-variant-ligatures: none;
  }
  .name button {
    max-width: 100%;
    height: 1.5rem;
    font-weight: 600;
    vertical-align: middle;
    outline-offset: -2px;
  }
  .name button:hover {
    color: var(--accent);
    text-decoration: underline;
  }
  .name span {
    font-style: italic;
  }
  .state code {
    margin-left: var(--space-1);
  }
  .failed {
    color: var(--error);
  }
  .client {
    width: 3.75rem;
  }
  .name {
    width: 16%;
  }
  .state {
    width: 24%;
  }
  table tr .place {
    width: 17%;
    padding-left: var(--space-4);
  }
  table tr .number {
    width: 5.25rem;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .more {
    display: flex;
    justify-content: center;
    gap: var(--space-4);
  }
  @container inspector (width < 60rem) {
    table tbody td.state {
      padding-block: 0.25rem;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    table tr .number {
      width: 4.75rem;
      padding-left: 0;
    }
  }
  @container inspector (width < 46rem) {
    thead {
      display: none;
    }
    tbody tr {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.125rem 0.625rem;
      height: auto;
      padding: 0.375rem var(--space-3) var(--space-1);
      border-bottom: 1px solid var(--border);
    }
    table tbody tr :is(th, td, .number, .place) {
      width: auto;
      max-width: 100%;
      padding: 0;
      border: 0;
    }
    .params {
      flex: 1 1 0;
      color: var(--text-muted);
    }
    .state {
      flex-basis: 100%;
    }
    .none {
      display: none;
    }
    .number::after {
      content: attr(data-unit);
    }
    .place {
      margin-left: auto;
    }
  }
</style>
