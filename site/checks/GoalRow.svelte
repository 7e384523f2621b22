<!-- @component One goal: its mark, its name and, if asked for, why it is not met. -->
<script lang="ts">
  import type { Outcome } from './goal.ts';
  import Marked from './Marked.svelte';

  interface Props {
    name: string;
    outcome: Outcome | undefined;
    trying: boolean;
    explained: boolean;
  }

  const { name, outcome, trying, explained }: Props = $props();
  const met = $derived(outcome?.state === 'met');
</script>

<li class={{ met, trying }}>
  <svg viewBox="0 0 18 18" role="img" aria-label={met ? 'Met' : 'Not met yet'}>
    <circle cx="9" cy="9" r="8" />
    <path d="m5.4 9.3 2.5 2.5 4.7-5.2" pathLength="1" />
  </svg>
  <div>
    <Marked text={name} />
    {#if explained && outcome && outcome.state !== 'met'}
      <div class="why">
        {#if outcome.state === 'missed' && outcome.shortfall.subject}
          <p><Marked text={outcome.shortfall.subject} /></p>
        {/if}
        <dl>
          {#if outcome.state === 'missed'}
            <dt>Saw</dt>
            <dd><Marked text={outcome.shortfall.saw} /></dd>
            <dt>Wanted</dt>
            <dd><Marked text={outcome.shortfall.wanted} /></dd>
          {/if}
          {#if outcome.error}
            <dt>Error</dt>
            <dd>{outcome.state === 'broken' ? 'The check could not finish. ' : ''}{outcome.error}</dd>
          {/if}
        </dl>
      </div>
    {/if}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 1.125rem minmax(0, 1fr);
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  svg {
    width: 1.125rem;
    margin-top: 0.0625rem;
    fill: transparent;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  circle {
    stroke: var(--border-strong);
    transition: fill var(--fast);
  }
  path {
    fill: none;
    stroke: var(--surface);
    stroke-width: 2;
    stroke-dasharray: 1 2;
    stroke-dashoffset: 1.1;
  }
  .trying:not(.met) circle {
    stroke-dasharray: 2.5 3.8;
  }
  .met circle {
    fill: var(--ok);
    stroke: var(--ok);
  }
  .met path {
    stroke-dashoffset: 0;
    transition: stroke-dashoffset 240ms ease-out;
  }
  .why {
    margin-top: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  p,
  dl,
  dd {
    margin: 0;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: var(--space-2);
  }
  dt {
    font-weight: 600;
  }
</style>
