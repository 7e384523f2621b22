<!-- @component One client's copy of a document: how it stands to the server's, and what published it. -->
<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import Hand from '@lucide/svelte/icons/hand';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Rss from '@lucide/svelte/icons/rss';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import { clip } from '../model/text.ts';
  import JsonTree from '../ui/JsonTree.svelte';
  import type { Copy, Row } from './compare.ts';
  import Fields from './Fields.svelte';

  let { copy, row, open }: { copy: Copy; row: Row; open: boolean } = $props();

  const STATES = {
    optimistic: {
      label: 'Optimistic',
      icon: Hourglass,
      tone: 'warn',
      why: 'A stub wrote this. The server has not confirmed it, and may yet refuse.',
    },
    'not published': {
      label: 'Not published',
      icon: EyeOff,
      tone: undefined,
      why: 'None of this client’s subscriptions covers the document, so it never left the server.',
    },
    behind: {
      label: 'Out of step',
      icon: Clock,
      tone: 'info',
      why: 'The server’s version has not reached this client, or a publication alters it on the way.',
    },
    'by hand': {
      label: 'Published by hand',
      icon: Hand,
      tone: 'info',
      why: 'It is not in the database. A publication made it up with this.added().',
    },
    'no collection': {
      label: 'No such collection',
      icon: EyeOff,
      tone: undefined,
      why: 'It is published, but this client’s code makes no collection of this name to keep it in.',
    },
    same: null,
    absent: null,
  };
  const state = $derived(STATES[copy.state]);
  const nameOf = (name: string | null) => (name === null ? 'automatic' : clip(name, 30));
</script>

<td data-state={copy.state}>
  <span class="whose"><ClientBadge client={copy.client} /></span>
  {#if !open && copy.fields}
    {#each copy.sources.slice(0, 4) as { name }, index (index)}
      <span class="source ddp-note" title="The subscription that publishes it">
        <Rss size={10} aria-hidden="true" /><span class="visually-hidden">from</span>
        {nameOf(name)}
      </span>
    {/each}
  {/if}
  {#if state}
    <span class="badge" data-tone={state.tone} title={state.why}>
      <state.icon size={11} aria-hidden="true" />
      {state.label}{#if copy.state === 'optimistic' && !copy.fields}: removed{/if}
    </span>
  {/if}
  {#if open}
    {#if copy.fields}<JsonTree value={{ _id: row.server?._id ?? row.id, ...copy.fields }} unfold={1} />{/if}
    {#if state}<p class="ddp-note">{state.why}</p>{/if}
    {#each copy.sources as { name, fields }, index (index)}
      <p class="ddp-note">
        {#if name === null}An automatic publication{:else}The subscription <strong>
            {nameOf(name)}
          </strong>{/if}
        sends {clip(fields.join(', '), 200) || 'no fields'}.
      </p>
    {/each}
  {:else if copy.fields}
    <Fields fields={copy.fields} marks={copy.marks} />
  {/if}
</td>

<style>
  td[data-state] {
    position: relative;
    padding-block: 0.1875rem;
    border-left: 1px solid var(--border);
    line-height: 1.25rem;
    vertical-align: top;
  }
  [data-state='optimistic'] {
    background: var(--warn-soft);
  }
  [data-state='not published'] {
    background: var(--bg);
  }
  .badge {
    margin-right: var(--space-1);
    line-height: 1.125rem;
    vertical-align: top;
  }
  [data-state='optimistic'] .badge {
    background: var(--warn);
    color: var(--surface);
  }
  [data-state='not published'] .badge {
    padding: 0;
    background: none;
    color: var(--text-faint);
    font-weight: 400;
  }
  .source {
    float: right;
    margin-left: var(--space-2);
    white-space: nowrap;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  .whose {
    display: none;
  }
  @container inspector (width < 34rem) {
    .whose {
      position: absolute;
      left: 0.3125rem;
      display: block;
    }
    td[data-state][data-state] {
      min-height: 1.625rem;
      padding-left: 1.625rem;
      border: 0;
    }
  }
</style>
