<!-- @component Says why the chosen engine gave way to the built-in one, and how to mend that. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { rememberEngine } from './engine-choice.ts';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const fallback = $derived(workspace.status.fallback);
  let dismissed = $state.raw<typeof fallback>(null);

  function stay(): void {
    rememberEngine('worker');
    dismissed = fallback;
  }
</script>

{#if fallback && fallback !== dismissed}
  <Notice banner tone="warn" title="Running on the built-in engine." ondismiss={() => (dismissed = fallback)}>
    {fallback.cause}
    {fallback.remedy}
    {#snippet actions()}
      <Button size="sm" onclick={() => workspace.setEngine('webcontainer')}>Try again</Button>
      <Button size="sm" onclick={stay}>Stay on built-in</Button>
    {/snippet}
  </Notice>
{/if}
