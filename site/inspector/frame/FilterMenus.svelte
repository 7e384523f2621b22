<!-- @component The filter's four menus. Each offers what has been seen, and whatever a lesson has set. -->
<script lang="ts">
  import type { FrameFilter } from '../commands.ts';
  import { clientName, clip } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import { GLOSSARY } from './glossary.ts';

  type Option = [value: string, text: string];

  let { session, set }: { session: Session; set(change: Partial<FrameFilter>): void } = $props();

  const DIRECTIONS: Option[] = [
    ['up', 'To the server'],
    ['down', 'To a client'],
  ];
  const KINDS: Option[] = [
    ['method,result,updated', 'Methods'],
    ['sub,unsub,ready,nosub', 'Subscriptions'],
    ['added,changed,removed', 'Data'],
    ['errors', 'Errors'],
    ...[...GLOSSARY.keys()].map((kind): Option => [kind, kind]),
  ];
  const clients = $derived([...session.recording.clients].sort().map((id): Option => [id, clientName(id)]));
  const collections = $derived([...session.recording.collections].sort().map((name): Option => [name, name]));
</script>

{#snippet menu(key: 'client' | 'direction' | 'kind' | 'collection', all: string, options: Option[])}
  {@const value = session.controller.filter[key]}
  <select
    class="field {key}"
    class:set={value}
    aria-label="Filter by {key}"
    {value}
    onchange={({ currentTarget }) => set({ [key]: currentTarget.value })}
  >
    <option value="">{all}</option>
    {#if value && !options.some(([option]) => option === value)}
      <option {value}>{value.replaceAll(',', ', ')}</option>
    {/if}
    {#each options as [option, text] (option)}<option value={option}>{clip(text, 40)}</option>{/each}
  </select>
{/snippet}

{@render menu('client', 'All clients', clients)}
{@render menu('direction', 'Both ways', DIRECTIONS)}
{@render menu('kind', 'All kinds', KINDS)}
{@render menu('collection', 'All collections', collections)}

<style>
  select {
    width: 7rem;
    color: var(--text-muted);
  }
  .client {
    width: 5.875rem;
  }
  .collection {
    width: 7.25rem;
  }
  select.set {
    background-color: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
