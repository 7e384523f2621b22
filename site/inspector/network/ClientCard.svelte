<!-- @component One client's network: its latency, its outages, and the frames that it has on hold. -->
<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import type { Conditions } from '../../../runtime/engines/network.ts';
  import Button from '../../ui/Button.svelte';
  import ClientBadge from '../../ui/ClientBadge.svelte';
  import LatencySlider from '../LatencySlider.svelte';
  import { clientName, count } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import Route from '../ui/Route.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import Switch from './Switch.svelte';
  import { releaseNext, type Wire } from './wire.ts';

  let { session, wire }: { session: Session; wire: Wire } = $props();
  const { client, waiting, queue } = $derived(wire);
  const name = $derived(clientName(client));
  const [tone, status] = $derived(
    wire.offline ? ['error', 'offline'] : wire.connected ? ['ok', 'connected'] : ['warn', 'reconnecting'],
  );

  const set = (change: Partial<Conditions>) => session.app.network.setConditions(client, change);
</script>

<div class="card" role="group" aria-label="Network of {name}">
  <div class="row">
    {#if name !== client}<ClientBadge {client} />{/if}
    <strong>{name}</strong>
    <span class="badge" data-tone={tone}>{status}</span>
    <div class="latency">
      <LatencySlider
        label="Latency"
        name="Latency of {name}"
        value={wire.latency}
        onchange={(latency) => set({ latency })}
      />
    </div>
  </div>
  <div class="row switches">
    <Switch label="Offline" checked={wire.offline} onchange={(offline) => set({ offline })} />
    <Switch label="Hold frames" checked={wire.hold} onchange={(hold) => set({ hold })} />
    <Button
      size="sm"
      icon={Scissors}
      aria-label="Drop connection"
      aria-disabled={!wire.connected}
      onclick={() => session.app.network.drop(client)}
    >
      <span>Drop <span class="noun">connection</span></span>
    </Button>
  </div>
  <div class="queue" class:idle={!wire.hold}>
    {#if wire.hold}
      <div class="row head">
        <span>{count(waiting, 'frame')} held</span>
        <Button
          size="sm"
          variant={waiting ? 'primary' : 'secondary'}
          icon={StepForward}
          aria-disabled={!waiting}
          onclick={() => releaseNext(session, client)}
        >
          Release next
        </Button>
        <Button
          size="sm"
          aria-disabled={!waiting}
          onclick={() => (set({ hold: false }), set({ hold: true }))}
        >
          Release all
        </Button>
      </div>
      <ol class="ddp-scroll" aria-label="Held frames">
        {#each queue as entry (entry.seq)}
          <li>
            <button type="button" onclick={() => (session.open(null), session.show(entry.seq))}>
              <Route {entry} />
              <span class="ddp-clipped"><Sentence line={entry.line} /></span>
            </button>
          </li>
        {:else}
          <li class="ddp-note">Do something in {name}. Its frames will wait here.</li>
        {/each}
        {#if queue.length && waiting > queue.length}
          <li class="ddp-note">And {count(waiting - queue.length, 'more frame')}.</li>
        {/if}
      </ol>
    {:else}
      <p class="ddp-note">
        Hold the frames to stop time between {name} and the server. Then let them go one by one, and watch what
        each does.
      </p>
    {/if}
  </div>
</div>

<style>
  .card {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    padding: var(--space-2) var(--space-3) var(--space-3);
    outline: 1px solid var(--border);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
  }
  strong {
    font-weight: 600;
  }
  .latency {
    flex: 1 1 11rem;
    max-width: 14rem;
    margin-left: auto;
  }
  .switches {
    column-gap: var(--space-4);
  }
  .switches > :global(.button) {
    margin-left: auto;
  }
  .queue {
    display: flex;
    flex: 1 0 7rem;
    flex-direction: column;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow: hidden;
  }
  .idle {
    flex-basis: 4rem;
    align-items: center;
    justify-content: center;
    border-style: dashed;
  }
  p {
    max-width: 22rem;
    padding: var(--space-2);
    text-align: center;
    text-wrap: balance;
  }
  .head {
    --control: 1.5rem;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-2);
    background: var(--bg);
  }
  .head span {
    flex: 1;
    font-size: var(--text-xs);
    font-weight: 600;
  }
  ol {
    contain: size;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li.ddp-note {
    padding: var(--space-1) var(--space-2);
  }
  li button {
    display: flex;
    align-items: center;
    width: 100%;
    height: 1.5rem;
    padding: 0 var(--space-2);
    font-size: var(--text-xs);
    outline-offset: -2px;
  }
  li button:hover {
    background: var(--hover);
  }
  @container inspector (width < 25rem) {
    .latency {
      flex-basis: 100%;
      max-width: none;
    }
    .noun {
      display: none;
    }
  }
</style>
