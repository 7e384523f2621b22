<!-- @component The solution, as the changes that it would make to the learner's own files. -->
<script lang="ts">
  import type { ProjectFiles } from '../../runtime/build/types.ts';
  import { changedPaths } from '../../runtime/engines/changes.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import FileDiff from './FileDiff.svelte';

  interface Props {
    files: ProjectFiles;
    solution: ProjectFiles;
    ontake: () => void;
    onclose: () => void;
  }

  let { files, solution, ontake, onclose }: Props = $props();
  let open = $state(true);

  const paths = $derived(changedPaths(files, solution));

  function take(): void {
    open = false;
    ontake();
  }
</script>

<Dialog
  bind:open
  title="Solution"
  description="What it would change in your code. Any other answer that meets the goals is as good."
  size="lg"
  {onclose}
>
  <div class="files">
    {#each paths as path (path)}
      <FileDiff {path} before={files.get(path)} after={solution.get(path)} />
    {:else}
      <EmptyState title="Your code is the same as the solution" />
    {/each}
  </div>
  {#snippet footer()}
    {#if paths.length > 0}
      <p>Your own version is kept under “Earlier attempts”.</p>
      <Button onclick={() => (open = false)}>Keep my code</Button>
      <Button variant="primary" onclick={take}>Use the solution</Button>
    {:else}
      <Button onclick={() => (open = false)}>Back to the step</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .files {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  @media (max-width: 40rem) {
    .files {
      margin-inline: -0.875rem;
    }
  }
  p {
    flex: 1 1 16rem;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
