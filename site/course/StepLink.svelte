<!-- @component A step in a list: its number or tick, its title, and whether it has a draft. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import { progress } from '../storage/progress.ts';
  import type { Stop } from './outline.ts';

  let { stop, current = false, children }: { stop: Stop; current?: boolean; children?: Snippet } = $props();

  const { done, draft } = $derived(progress.step(stop.id));
</script>

<a href={stop.url} aria-current={current ? 'step' : undefined}>
  <span class="mark" class:done aria-hidden="true">
    {#if done}<Check size={12} strokeWidth={3} />{:else}{stop.number}{/if}
  </span>
  <span class="title">
    {stop.step.title}
    {#if done}<span class="visually-hidden">(done)</span>{/if}
    {@render children?.()}
  </span>
  {#if draft && draft.hash !== stop.step.hash}
    <span class="badge" data-tone="warn">lesson changed</span>
  {:else if draft && !done}
    <span class="badge">draft</span>
  {/if}
</a>

<style>
  a {
    position: relative;
    display: flex;
    align-items: flex-start;
    gap: 0.625rem;
    padding: 0.375rem var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text);
    text-decoration: none;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--accent-soft);
    font-weight: 500;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.3125rem;
    height: 1.3125rem;
    border: 1px solid var(--border);
    border-radius: 50%;
    color: var(--text-faint);
    font-size: 0.6875rem;
    font-weight: 500;
    line-height: 1;
  }
  [aria-current] .mark {
    border-color: var(--accent);
    color: var(--accent);
  }
  a .mark.done {
    border-color: transparent;
    background: var(--ok);
    color: var(--bg);
  }
  .title {
    flex: 1;
    min-width: 0;
  }
</style>
