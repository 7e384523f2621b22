<!-- @component A document's fields in a line or two. Those that differ from the server's always show. -->
<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import type { JsonObject } from '../../../runtime/meteor/host.ts';
  import { brief, field, keyText, sortOf } from '../model/values.ts';
  import type { FieldState } from './compare.ts';

  let { fields, marks }: { fields: JsonObject; marks?: Map<string, FieldState> } = $props();

  const MOST = 6;
  const keys = $derived(
    [...new Set([...Object.keys(fields), ...(marks?.keys() ?? [])])].filter((key) => key !== '_id'),
  );
  const shown = $derived(keys.filter((key, index) => index < MOST || marks?.has(key)).slice(0, 2 * MOST));
</script>

{#each shown as key (key)}
  {@const value = field(fields, key)}
  {@const mark = marks?.get(key)}
  <span class="pair" data-mark={mark}>
    {#if value === undefined}
      <s>{keyText(key)}</s>
    {:else}
      <span class="key">{keyText(key)}:</span>
      <span data-value={sortOf(value)}>{brief(value, 32)}</span>
    {/if}
    {#if mark === 'hidden' || mark === 'partly hidden'}
      <small><EyeOff size={10} aria-hidden="true" /> {mark}</small>
    {:else if mark}
      <span class="visually-hidden">({mark})</span>
    {/if}
  </span>
  <!-- eslint-disable-next-line svelte/no-useless-mustaches -- a line may break here -->
  {' '}
{:else}
  <span class="ddp-note">no fields</span>
{/each}
{#if keys.length > shown.length}<span class="ddp-note">+{keys.length - shown.length} more</span>{/if}

<style>
  .pair {
    position: relative;
    display: inline-block;
    max-width: 100%;
    margin-right: 0.375rem;
    font: 0.71875rem / 1.25rem var(--font-mono);
    font-variant-ligatures: none;
    overflow-wrap: anywhere;
    word-spacing: -0.3em;
  }
  [data-value] {
    word-spacing: normal;
  }
  .key,
  s,
  small {
    color: var(--text-faint);
  }
  small {
    margin-left: 0.125rem;
    font: 0.6875rem var(--font-sans);
    word-spacing: normal;
  }
  [data-mark='differs'],
  [data-mark='missing'] {
    padding: 0 0.1875rem;
    border-radius: 3px;
    outline: 1px dashed var(--text-muted);
    outline-offset: -1px;
    background: var(--surface);
    font-weight: 700;
  }
</style>
