<!-- @component Says why a link cannot be opened. -->
<script lang="ts">
  import Unlink from '@lucide/svelte/icons/unlink';
  import type { Snippet } from 'svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  let { cause, children }: { cause: string; children?: Snippet } = $props();
</script>

<EmptyState icon={Unlink} title="This cannot be opened">
  <p role="alert">{cause}</p>
  {@render children?.()}
</EmptyState>

<style>
  p {
    margin: 0 0 var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
