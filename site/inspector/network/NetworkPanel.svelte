<!-- @component The network lab: a card for each client. -->
<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { PanelProps } from '../ui/props.ts';
  import ClientCard from './ClientCard.svelte';
  import { wireOf } from './wire.ts';

  let { session }: PanelProps = $props();
  const wires = $derived(session.clients().map((client) => wireOf(session, client, 20)));
</script>

{#if wires.length}
  <div class="ddp-scroll cards">
    {#each wires as wire (wire.client)}<ClientCard {session} {wire} />{/each}
  </div>
{:else}
  <EmptyState icon={Unplug} title="No client is running" />
{/if}

<style>
  .cards {
    display: grid;
    grid-auto-rows: minmax(auto, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    gap: 1px;
  }
</style>
