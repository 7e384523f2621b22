<!-- @component Each method call, newest first: its arguments, its outcome, and what it cost. -->
<script lang="ts">
  import SquareFunction from '@lucide/svelte/icons/square-function';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { PanelProps } from '../ui/props.ts';
  import ExchangeTable from './ExchangeTable.svelte';
  import { rowOf } from './rows.ts';

  let { session, onopen }: PanelProps = $props();
  const rows = $derived(session.recording.exchanges.calls.toReversed().map(rowOf));
</script>

{#if rows.length}
  <ExchangeTable {session} {onopen} kind="method" {rows} />
{:else}
  <EmptyState icon={SquareFunction} title="No method has been called yet">
    <code>Meteor.callAsync(name)</code> calls one. So does each write to a collection from a client.
  </EmptyState>
{/if}
