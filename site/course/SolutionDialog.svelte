<!-- @component The solution, as the changes that it would make to the learner's own files. -->
<script lang="ts">
  import type { ProjectFiles } from '../../runtime/build/types.ts';
  import { changedPaths } from '../../runtime/engines/changes.ts';
  import DiffView from '../editor/DiffView.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Tabs from '../ui/Tabs.svelte';

  interface Props {
    files: ProjectFiles;
    solution: ProjectFiles;
    ontake: () => void;
    onclose: () => void;
  }

  let { files, solution, ontake, onclose }: Props = $props();
  let open = $state(true);

  let tab = $state('0');

  const paths = $derived(changedPaths(files, solution));
  const path = $derived(paths[Number(tab)] ?? paths[0]);
  const tabs = $derived(
    paths.map((label, index) => ({
      id: String(index),
      label,
      badge: !files.has(label) ? 'new' : !solution.has(label) ? 'deleted' : undefined,
    })),
  );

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
  flush
  {onclose}
>
  {#if path === undefined}
    <div class="diff"><EmptyState title="Your code is the same as the solution" /></div>
  {:else}
    {@const [original = '', modified = ''] = [files.get(path), solution.get(path)]}
    <div class="tabs">
      <Tabs id="solution" label="Changed files" {tabs} selected={tab} onselect={(id) => (tab = id)} />
    </div>
    <div class="diff" role="tabpanel" id="solution-panel-{tab}" aria-labelledby="solution-tab-{tab}">
      {#if typeof original === 'string' && typeof modified === 'string'}
        <DiffView {path} {original} {modified} />
      {:else}
        <EmptyState title="This file differs, and is not text" />
      {/if}
    </div>
  {/if}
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
  .tabs {
    padding: 0 0.625rem;
    border-bottom: 1px solid var(--border);
  }
  .diff {
    flex: 0 1 26rem;
    height: 26rem;
    min-height: 0;
    background: var(--surface);
  }
  p {
    flex: 1 1 16rem;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
