<!-- @component The room's controls, for a page's top bar. Unless `bolide workshop` serves the site, nothing loads. -->
<script lang="ts">
  import { config } from '../config.ts';
  import { address } from '../shell/address.svelte.ts';
  import type { OnShow } from './on-show.ts';

  let props: OnShow = $props();
</script>

{#if config.workshop && !['join', 'teach'].includes(address.path)}
  {#await import('./RoomControls.svelte') then { default: RoomControls }}<RoomControls {...props} />{/await}
{/if}
