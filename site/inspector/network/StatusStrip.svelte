<!--
  @component Says, under whichever panel is open, that a client is held or offline or that a trace
  is on show, and offers the way on. So frames can be released while the timeline or the data is in sight.
-->
<script lang="ts">
  import FileClock from '@lucide/svelte/icons/file-clock';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import Button from '../../ui/Button.svelte';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import { clientName, count } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import Sentence from '../ui/Sentence.svelte';
  import { releaseNext, wireOf } from './wire.ts';

  let { session }: { session: Session } = $props();
  const { network } = $derived(session.app);
  const wires = $derived(session.clients().map((client) => wireOf(session, client, 1)));
  const troubled = $derived(
    session.controller.tab === 'network' ? [] : wires.filter(({ offline, hold }) => offline || hold),
  );
</script>

{#if session.trace}
  <div class="strip" data-tone="info">
    <FileClock size={14} aria-hidden="true" />
    <span class="ddp-clipped">Showing the trace <strong>{session.trace.name}</strong></span>
    <Button size="sm" onclick={() => session.open(null)}>Back to live</Button>
  </div>
{/if}
{#each troubled as { client, offline, waiting, queue: [next] } (client)}
  <div class="strip" data-tone="warn" role="group" aria-label="Network of {clientName(client)}">
    <ClientBadge {client} />
    {#if offline}
      <span class="ddp-clipped"><strong>Offline.</strong> Its calls wait until it is back.</span>
      <Button size="sm" onclick={() => network.setConditions(client, { offline: false })}>Go online</Button>
    {:else}
      <span class="ddp-clipped">
        <strong>{count(waiting, 'frame')} held.</strong>
        {#if next}Next: <Sentence line={next.line} />{:else}The next one will wait for you.{/if}
      </span>
      <Button
        size="sm"
        icon={StepForward}
        aria-disabled={!waiting}
        onclick={() => releaseNext(session, client)}
      >
        Release next
      </Button>
      <Button size="sm" variant="ghost" onclick={() => network.setConditions(client, { hold: false })}>
        Stop holding
      </Button>
    {/if}
  </div>
{/each}

<style>
  .strip {
    --control: 1.5rem;
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    padding: 0.125rem var(--space-2);
    border-top: 1px solid color-mix(in srgb, var(--tone) 22%, var(--tone-soft));
    background: var(--tone-soft);
    font-size: var(--text-xs);
  }
  .strip > span {
    flex: 1;
  }
  .strip :global(.button) {
    font-size: var(--text-xs);
  }
  strong {
    color: var(--tone);
    font-weight: 600;
  }
  @container inspector (width < 34rem) {
    [role='group'] {
      flex-wrap: wrap;
      justify-content: end;
      row-gap: var(--space-1);
      padding-block: 0.375rem;
    }
    [role='group'] > span {
      flex-basis: calc(100% - 4rem);
    }
  }
</style>
