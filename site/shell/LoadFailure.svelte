<!-- @component Stands in for a part of the site whose code or data could not be fetched. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  let { what, cause = 'Check your connection.' }: { what: string; cause?: string } = $props();
</script>

<EmptyState title="{what} did not load">
  <p role="alert">{cause}</p>
  <Button onclick={() => location.reload()}>Try again</Button>
</EmptyState>

<style>
  p {
    margin-bottom: var(--space-3);
  }
</style>
