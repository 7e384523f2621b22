<!-- @component The join address, and the way to put it on the projector. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import { isLocalOnly } from '../../../runtime/workshop/addresses.ts';
  import Button from '../../ui/Button.svelte';
  import CopyButton from '../../ui/CopyButton.svelte';
  import Card from './Card.svelte';
  import { joinAddress, shortened } from './join-address.svelte.ts';
  import JoinScreen from './JoinScreen.svelte';
  import QrCode from './QrCode.svelte';

  let large = $state(false);
  const { url, all } = $derived(joinAddress);
</script>

<Card title="Join address">
  {#snippet actions()}<CopyButton text={url} label="Copy the join address" />{/snippet}
  <div class="join">
    <QrCode {url} />
    {#if all.length > 1}
      <select class="field" aria-label="Join address" bind:value={joinAddress.url}>
        {#each all as each (each)}<option value={each}>{shortened(each)}</option>{/each}
      </select>
    {:else}
      <strong>{shortened(url)}</strong>
    {/if}
    <Button size="sm" icon={Maximize} onclick={() => (large = true)}>Show it large</Button>
    {#if isLocalOnly(url)}<p>Only this machine can reach that address.</p>{/if}
  </div>
</Card>
{#if large}<JoinScreen onclose={() => (large = false)} />{/if}

<style>
  .join {
    display: grid;
    grid-template-columns: 5.5rem minmax(0, 1fr);
    place-items: center start;
    gap: var(--space-1) var(--space-3);
    padding: 0 var(--space-3) var(--space-4) var(--space-4);
  }
  .join > :global(svg) {
    grid-row: span 2;
  }
  strong,
  select {
    align-self: end;
    max-width: 100%;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .join > :global(.button) {
    align-self: start;
  }
  p {
    grid-column: 1 / -1;
    margin-top: var(--space-1);
    color: var(--warn);
    font-size: var(--text-xs);
  }
</style>
