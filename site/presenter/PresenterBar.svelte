<!-- @component Presenter mode's controls. Each does what a key does. -->
<script lang="ts">
  import AArrowDown from '@lucide/svelte/icons/a-arrow-down';
  import AArrowUp from '@lucide/svelte/icons/a-arrow-up';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Maximize from '@lucide/svelte/icons/maximize';
  import X from '@lucide/svelte/icons/x';
  import type { Stop } from '../course/outline.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { PaneName } from '../workbench/workspace.svelte.ts';
  import type { Move } from './keys.ts';
  import { VIEW_ORDER, VIEWS } from './views.ts';

  interface Props {
    view: PaneName;
    previous?: Stop;
    stop?: Stop;
    next?: Stop;
    perform: (move: Move) => void;
  }

  let { view, previous, stop, next, perform }: Props = $props();
  /** Keys pressed in a preview go to the app, the clicker's too. */
  let inApp = $state(false);

  const checkFocus = () => setTimeout(() => (inApp = document.activeElement instanceof HTMLIFrameElement));
  const does = (move: Move) => ({ size: 'md' as const, onclick: () => perform(move) });
</script>

<svelte:window onblur={checkFocus} onfocus={checkFocus} />

<nav aria-label="Presenter" style:--through={stop ? stop.number / stop.track.steps.length : 0}>
  <div>
    <IconButton icon={ChevronLeft} label="Previous step" disabled={!previous} {...does('previous')} />
    {#if stop}<strong>{stop.number} <span>/ {stop.track.steps.length}</span></strong>{/if}
    <IconButton icon={ChevronRight} label="Next step" disabled={!next} {...does('next')} />
    {#if inApp}<p>The app has the keys. Click here for the clicker.</p>{/if}
  </div>
  <div role="group" aria-label="View">
    {#each VIEW_ORDER as name, index (name)}
      {@const { label, icon } = VIEWS[name]}
      <Button
        variant="ghost"
        {icon}
        aria-pressed={name === view}
        title="{label} ({index + 1})"
        {...does(`view${index + 1}` as Move)}
      >
        <span class="wide">{label}</span>
      </Button>
    {/each}
  </div>
  <div class="end">
    <span class="extras">
      <IconButton icon={AArrowDown} label="Smaller type" {...does('smaller')} />
      <IconButton icon={AArrowUp} label="Larger type" {...does('larger')} />
      <IconButton icon={Maximize} label="Full screen" {...does('fullscreen')} />
    </span>
    <IconButton icon={X} label="Leave presenter mode" {...does('exit')} />
  </div>
</nav>

<style>
  nav {
    display: grid;
    flex: none;
    grid-template-columns: 1fr auto 1fr;
    height: 3rem;
    padding: 0 var(--space-2);
    border-top: 1px solid var(--border);
    /* How far through the track this step is. */
    background: linear-gradient(var(--accent-fill) 0 0) 0 0 / calc(var(--through) * 100%) 4px no-repeat
      var(--bg);
  }
  div,
  .extras {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .end {
    justify-content: flex-end;
  }
  strong {
    font-size: 1.25rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  strong span {
    font-weight: 400;
  }
  p {
    padding: 0 var(--space-2);
    color: var(--warn);
    font-size: var(--text-xs);
    line-height: 1.2;
  }
  @media (width < 48rem) {
    .wide {
      position: absolute;
      clip-path: inset(50%);
    }
    p {
      display: none;
    }
  }
  @media (width < 32rem) {
    div {
      gap: 0;
    }
    .extras {
      display: none;
    }
  }
</style>
