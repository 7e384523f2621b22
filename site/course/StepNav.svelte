<!-- @component Back and next. Next is never locked; it lights up when the step is done. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Check from '@lucide/svelte/icons/check';
  import { siteUrl } from '../shell/address.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Lesson } from './lesson.svelte.ts';
  import type { Stop } from './outline.ts';
  import type { StepWork } from './step-work.ts';

  interface Props {
    lesson: Lesson;
    work: StepWork;
    previous?: Stop;
    stop?: Stop;
    next?: Stop;
    onshowgoals: () => void;
  }

  let { lesson, work, previous, stop, next, onshowgoals }: Props = $props();

  const { exercise } = $derived(work.step);
  const done = $derived(work.record.done);
  const { met, total } = $derived(lesson.goals);
</script>

<nav aria-label="Steps" style:--through={stop ? stop.number / stop.track.steps.length : 0}>
  <div>
    {#if previous}
      <Button variant="ghost" icon={ArrowLeft} href={previous.url} rel="prev" title={previous.step.title}>
        Back
      </Button>
    {/if}
  </div>
  <div class="state">
    {#if done}
      <p><Check size={14} />Done</p>
    {:else if exercise}
      <button type="button" onclick={onshowgoals}>
        {met} of {total}
        {total === 1 ? 'goal' : 'goals'} met
      </button>
    {/if}
  </div>
  <div class="onward">
    {#if stop}
      <Button
        variant={done || !exercise ? 'primary' : 'secondary'}
        iconAfter={ArrowRight}
        href={next?.url ?? siteUrl('course/')}
        rel="next"
        title={next?.step.title}
        onclick={() => exercise || lesson.markDone()}
      >
        {#if !next}Finish{:else if next.track === stop.track}Next{:else}Next track{/if}
      </Button>
    {/if}
  </div>
</nav>

<style>
  nav {
    position: relative;
    display: grid;
    flex: none;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    height: 3.25rem;
    padding: 0 var(--space-3) 0 var(--space-2);
    border-top: 1px solid var(--border);
    background: var(--bg);
  }
  /* How far through the track this step is. */
  nav::before {
    content: '';
    position: absolute;
    inset: -1px 0 auto;
    height: 2px;
    background: var(--accent-fill);
    scale: var(--through) 1;
    transform-origin: left;
    transition: scale 240ms ease-out;
  }
  div,
  p {
    display: flex;
    align-items: center;
  }
  .state {
    font-size: var(--text-xs);
    font-weight: 500;
  }
  p {
    gap: var(--space-1);
    color: var(--ok);
  }
  button {
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  button:hover {
    background: var(--hover);
  }
  .onward {
    justify-content: flex-end;
  }
</style>
