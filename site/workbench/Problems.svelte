<!-- @component What is wrong with the app, if anything. The list and its explanations load when first needed. -->
<script lang="ts">
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();
</script>

{#if workspace.warm}
  {#await import('./ProblemList.svelte') then { default: ProblemList }}
    <ProblemList {workspace} />
  {/await}
{/if}
