<!-- @component The teacher's private address. The key leaves the address bar at once, in case it is on a projector. -->
<script lang="ts">
  import { config } from '../../config.ts';
  import NoRoom from '../NoRoom.svelte';
  import Dashboard from './Dashboard.svelte';
  import { desk } from './desk.svelte.ts';

  function enter(): void {
    if (!config.workshop) return;
    const key = new URLSearchParams(location.hash.slice(1)).get('key');
    if (key) history.replaceState(null, '', location.pathname + location.search);
    desk.open(key || undefined);
  }

  enter();
</script>

<svelte:window onhashchange={enter} />

{#if !config.workshop}
  <NoRoom />
{:else if desk.state === 'refused'}
  <NoRoom title="This page is the teacher’s">
    Open the private address that <code>bolide workshop</code> printed, with its key. Each new room has a new key.
  </NoRoom>
{:else}
  <Dashboard />
{/if}
