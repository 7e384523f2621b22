<!-- @component Hints, one at a time; the solution; reset; and the attempts that those two replaced. -->
<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { tick } from 'svelte';
  import type { Attempt } from '../storage/formats.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { Lesson } from './lesson.svelte.ts';
  import type { StepWork } from './step-work.ts';

  let { lesson, work }: { lesson: Lesson; work: StepWork } = $props();

  const { hints } = $derived(work.step);
  const record = $derived(work.record);
  let list = $state<HTMLElement>();
  let comparing = $state(false);

  const occasions: Record<Attempt['reason'], string> = {
    solution: 'Before you took the solution',
    reset: 'Before you reset the step',
    restore: 'Before you restored another',
    conflict: 'From another tab or an import',
  };
  const attempts = $derived(
    record.attempts.map((attempt) => ({
      label: occasions[attempt.reason],
      description: new Date(attempt.savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
      onselect: () => lesson.restore(attempt),
    })),
  );

  async function showHint(): Promise<void> {
    work.update((stored) => ({ hints: stored.hints + 1 }));
    await tick();
    (list?.lastElementChild as HTMLElement | null)?.focus();
    list?.nextElementSibling?.scrollIntoView({ block: 'nearest' });
  }
</script>

{#if record.hints > 0 && hints.length > 0}
  <ol aria-label="Hints" bind:this={list}>
    {#each hints.slice(0, record.hints) as hint, index (index)}
      <li tabindex="-1">
        <p class="label"><Lightbulb size={13} />Hint {index + 1} of {hints.length}</p>
        <!-- eslint-disable-next-line svelte/no-at-html-tags -- A course's HTML is by whoever publishes the site. -->
        <div class="prose">{@html hint}</div>
      </li>
    {/each}
  </ol>
{/if}

<div class="help">
  {#if record.hints < hints.length}
    <Button size="sm" icon={Lightbulb} onclick={showHint}>{record.hints > 0 ? 'Next hint' : 'Hint'}</Button>
  {/if}
  {#if work.projects.solution}
    <Button size="sm" aria-haspopup="dialog" onclick={() => (comparing = true)}>Show solution</Button>
  {/if}
  <span class="end">
    {#if attempts.length > 0}<Menu label="Earlier attempts" icon={History} items={attempts} />{/if}
    <IconButton icon={RotateCcw} label="Reset this step" onclick={() => lesson.reset()} />
  </span>
</div>

{#if comparing && work.projects.solution}
  {#await import('./SolutionDialog.svelte') then { default: SolutionDialog }}
    <SolutionDialog
      files={lesson.workspace.files}
      solution={work.projects.solution}
      ontake={() => lesson.takeSolution()}
      onclose={() => (comparing = false)}
    />
  {/await}
{/if}

<style>
  ol {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: 8px;
    outline: none;
    background: var(--bg);
  }
  li .prose {
    font-size: var(--text-md);
  }
  .label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-bottom: var(--space-1);
    color: var(--warn);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  .help {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    scroll-margin-bottom: var(--space-4);
  }
  .end {
    display: flex;
    margin-left: auto;
  }
</style>
