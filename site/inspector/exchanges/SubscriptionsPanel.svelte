<!-- @component Each client's subscriptions: what they asked for, how they stand, and what they cost. -->
<script lang="ts">
  import Rss from '@lucide/svelte/icons/rss';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { PanelProps } from '../ui/props.ts';
  import ExchangeTable from './ExchangeTable.svelte';
  import { subscriptionRows } from './rows.ts';

  let { session, onopen }: PanelProps = $props();

  $effect(() => {
    void session.live;
    session.probe.published.ask();
  });

  const rows = $derived(
    subscriptionRows(
      session.recording.exchanges.subscriptions,
      session.trace ? [] : (session.probe.published.value ?? []),
    ),
  );
  /** Each edit reloads the clients, so their earlier connections would soon fill the table. */
  const current = $derived(rows.filter(({ link }) => link.closedAt === null));
  let past = $state(false);
</script>

{#if rows.length}
  <ExchangeTable {session} {onopen} kind="publication" rows={past ? rows : current}>
    {#if current.length < rows.length}
      <label class="ddp-check">
        <input type="checkbox" bind:checked={past} />
        Show {rows.length - current.length} from closed connections
      </label>
    {/if}
  </ExchangeTable>
{:else}
  <EmptyState icon={Rss} title="No subscriptions yet">
    A client starts one with <code>Meteor.subscribe(name)</code>.
  </EmptyState>
{/if}
