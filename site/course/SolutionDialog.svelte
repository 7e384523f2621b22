<!-- @component The solution, as the changes that it would make to the learner's own files. -->
<script lang="ts">
  import type { ProjectFiles } from '../../runtime/build/types.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { changedPaths } from '../workbench/changes.ts';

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
  {#each paths as path (path)}
    {@const [mine, theirs] = [files.get(path), solution.get(path)]}
    <section aria-label={path}>
      <h3>
        {path}
        {#if mine === undefined}<span class="badge" data-tone="ok">new file</span>{/if}
        {#if theirs === undefined}<span class="badge" data-tone="error">deleted</span>{/if}
      </h3>
      {#if typeof mine !== 'object' && typeof theirs !== 'object'}
        DIFF
      {/if}
    </section>
  {:else}
    <EmptyState title="Your code is the same as the solution" />
  {/each}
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
  section {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface);
  }
  section + section {
    margin-top: var(--space-3);
  }
  h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: var(--bar);
    padding: 0 var(--space-3);
    background: var(--bg);
    font: 500 var(--text-xs) var(--font-mono);
    letter-spacing: 0;
  }
  h3:not(:last-child) {
    border-bottom: 1px solid var(--border);
  }
  p {
    flex: 1 1 16rem;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
