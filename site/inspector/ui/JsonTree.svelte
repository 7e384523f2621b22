<!--
  @component An EJSON value as a tree. Only open branches are drawn, a page at a time, so a value
  of any size or depth costs no more than what is on show.
-->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Json, JsonObject } from '../../../runtime/meteor/host.ts';
  import { count } from '../model/text.ts';
  import { brief, contents, keyText, sortOf } from '../model/values.ts';
  import JsonTree from './JsonTree.svelte';
  import PagedText from './PagedText.svelte';

  /** `unfold` is how many levels start open. A branch with many siblings starts closed. */
  let { value, unfold = 2 }: { value: JsonObject | Json[]; unfold?: number } = $props();

  const PAGE = 50;
  const FEW = 8;
  const LONG = 200;

  let limit = $state(PAGE);
  let toggled = $state<Record<number, boolean>>({});

  const inner = $derived(contents(value));
  const keys = $derived(Array.isArray(inner) ? null : Object.keys(inner));
  const size = $derived(keys?.length ?? (inner as Json[]).length);
  const items = $derived(
    keys
      ? keys.slice(0, limit).map((key) => ({ key: keyText(key), item: (inner as JsonObject)[key] ?? null }))
      : (inner as Json[]).slice(0, limit).map((item, index) => ({ key: String(index), item })),
  );
</script>

<ul>
  {#each items as { key, item }, index (index)}
    {@const sort = sortOf(item)}
    {@const text = brief(item, sort === 'nested' ? 80 : LONG)}
    {@const long = typeof item === 'string' && item.length > LONG}
    <li>
      {#if long || (sort === 'nested' && text.length > 2)}
        {@const open = toggled[index] ?? (!long && unfold > 0 && size <= FEW && text.length > 40)}
        <button type="button" aria-expanded={open} onclick={() => (toggled[index] = !open)}>
          <ChevronRight size={12} aria-hidden="true" />
          <span class="key">{key}:</span>
          {#if !open}<span class="ddp-clipped" data-value={sort}>{text}</span>{/if}
          {#if long}<span class="ddp-note">{count(item.length, 'character')}</span>{/if}
          {#if open && Array.isArray(item)}<span class="ddp-note">{count(item.length, 'item')}</span>{/if}
        </button>
        {#if open}
          <div class="branch">
            {#if typeof item === 'string'}<PagedText text={item} />
            {:else}<JsonTree value={item as JsonObject} unfold={unfold - 1} />{/if}
          </div>
        {/if}
      {:else}
        <div class="leaf"><span class="key">{key}:</span> <span data-value={sort}>{text}</span></div>
      {/if}
    </li>
  {/each}
  {#if size > limit}
    <li class="leaf">
      <button type="button" class="ddp-link" onclick={() => (limit += 2 * PAGE)}>
        Show more ({count(size - limit, 'item')} left)
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    font: var(--text-xs) / 1.25rem var(--font-mono);
    font-variant-ligatures: none;
    list-style: none;
  }
  .key {
    flex: none;
    color: var(--code-property);
  }
  .leaf {
    padding-left: 1rem;
    overflow-wrap: anywhere;
  }
  [aria-expanded] {
    display: flex;
    align-items: center;
    gap: 0 1ch;
    max-width: 100%;
    height: 1.5rem;
    white-space: nowrap;
  }
  [aria-expanded] > :global(svg) {
    margin-right: calc(4px - 1ch);
    color: var(--text-faint);
  }
  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }
  .branch {
    margin-left: 0.3125rem;
    padding-left: 0.375rem;
    border-left: 1px solid var(--border);
  }
</style>
