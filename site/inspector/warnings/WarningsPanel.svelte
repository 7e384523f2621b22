<!-- @component Mistakes seen in the traffic, each with the reason that it matters and the way to mend it. -->
<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { PanelProps } from '../ui/props.ts';
  import Sentence from '../ui/Sentence.svelte';
  import SourceLink from '../ui/SourceLink.svelte';
  import { adviceFor } from './advice.ts';

  let { session, onopen }: PanelProps = $props();

  const warnings = $derived.by(() => {
    const definitions = (!session.trace && session.probe.definitions.value) || [];
    const { warnings, store } = session.recording;
    return warnings.list().map((warning) => ({
      ...warning,
      ...adviceFor(warning, definitions),
      clients: [...warning.clients].sort(),
      frame: store.get(warning.seq ?? -1),
    }));
  });

  $effect(() => {
    if (warnings.length) session.probe.definitions.ask();
  });

  function dismiss(key: string): void {
    session.recording.warnings.dismiss(key);
    session.changed(0);
  }
</script>

{#if warnings.length}
  <ul class="ddp-scroll" aria-label="Warnings">
    {#each warnings as { key, title, body, security, defined, subject, clients, frame } (key)}
      {@const Icon = security ? ShieldAlert : TriangleAlert}
      <li data-tone={security ? 'error' : 'warn'}>
        <Icon size={16} role="img" aria-label={security ? 'Security' : 'Mistake'} />
        <div>
          <div class="head">
            <strong><Sentence line={title} /></strong>
            {#each clients as client (client)}<ClientBadge {client} />{/each}
            {#if frame}
              <button type="button" class="ddp-link" onclick={() => session.show(frame.seq)}>
                Show the frame
              </button>
            {/if}
            {#if defined}<SourceLink {session} {onopen} kind={defined} name={subject} />{/if}
          </div>
          <p><Sentence line={body} /></p>
        </div>
        <IconButton icon={X} label="Dismiss" onclick={() => dismiss(key)} />
      </li>
    {/each}
  </ul>
{:else}
  <EmptyState icon={ShieldCheck} title="Nothing to warn about">
    The inspector watches for missing publications, subscriptions that never get ready, published secrets and
    unchecked writes.
  </EmptyState>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    gap: var(--space-2);
    padding: 0.375rem var(--space-2) var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  li > :global(svg) {
    margin-top: var(--space-1);
    color: var(--tone);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: var(--space-2);
  }
  strong {
    font-weight: 600;
  }
  .ddp-link {
    font-size: var(--text-xs);
  }
  p {
    max-width: 52rem;
    color: var(--text-muted);
  }
</style>
