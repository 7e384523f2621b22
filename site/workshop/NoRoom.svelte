<!-- @component Stands in for a room's page that cannot be shown. `children` say why. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { siteUrl } from '../shell/address.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Welcome from './Welcome.svelte';

  let { title = 'No workshop is running here', children }: { title?: string; children?: Snippet } = $props();
</script>

<Welcome {title}>
  {#snippet lead()}
    {#if children}
      {@render children()}
    {:else}
      A teacher opens a room with <code>bolide workshop</code>, which prints the address to go to.
    {/if}
  {/snippet}
  <Button size="lg" href={siteUrl('course/')}>Open the course</Button>
</Welcome>
