<!-- @component A step's text, its goals and help, and the way on. -->
<script lang="ts">
  import { libraries } from 'virtual:bolide-libraries';
  import { actionAt } from '../../runtime/course/markup.ts';
  import Goals from '../checks/Goals.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { courseUrl } from './catalogue.ts';
  import Help from './Help.svelte';
  import type { Lesson } from './lesson.svelte.ts';
  import type { Stop } from './outline.ts';
  import './prose.css';
  import type { StepWork } from './step-work.ts';
  import StepNav from './StepNav.svelte';

  interface Props {
    lesson: Lesson;
    work: StepWork;
    previous?: Stop;
    stop?: Stop;
    next?: Stop;
  }

  let { lesson, work, previous, stop, next }: Props = $props();
  const { step } = $derived(work);
  let article = $state<HTMLElement>();
  let isFirst = true;

  /** After a move to another step, reading starts again from its title. */
  function startReading(title: HTMLElement): void {
    if (!isFirst) queueMicrotask(() => title.focus({ preventScroll: true }));
    isFirst = false;
  }

  function act({ target }: MouseEvent): void {
    const action = actionAt(target);
    if (action) lesson.perform(action);
  }

  /** An action in a sentence is no `<button>`, which could not wrap, so it needs a button's keys. */
  function pressAction(event: KeyboardEvent): void {
    const { key, target } = event;
    if (!['Enter', ' '].includes(key) || !(target instanceof HTMLSpanElement) || !actionAt(target)) return;
    event.preventDefault();
    target.click();
  }
</script>

{#key work}
  <article
    aria-labelledby="step-title"
    bind:this={article}
    onclickcapture={act}
    onkeydowncapture={pressAction}
  >
    <div class="column">
      <p class="place">
        {#if stop}Step {stop.number} of {stop.track.steps.length}{step.section
            ? ` · ${step.section}`
            : ''}{/if}
      </p>
      <h1 id="step-title" tabindex="-1" {@attach startReading}>{step.title}</h1>
      {#if work.outdated}
        <Notice tone="warn" title="This lesson has changed since you edited it.">
          Your edits are still here, but may no longer fit the text.
          {#snippet actions()}
            <Button size="sm" onclick={() => work.acceptChange()}>Keep my edits</Button>
            <Button size="sm" onclick={() => lesson.reset()}>Start from the new version</Button>
          {/snippet}
        </Notice>
      {/if}
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- A course's HTML is by whoever publishes the site. -->
      <div class="prose">{@html step.html}</div>
      {#if step.goals.length > 0}
        <Goals
          network={lesson.workspace.app.network}
          {step}
          files={lesson.workspace.files}
          peers={work.projects.peers}
          app={lesson.running && lesson.workspace.warm ? lesson.workspace.app : null}
          {libraries}
          {courseUrl}
          onprogress={(goals) => lesson.reportGoals(goals)}
        />
      {/if}
      <Help {lesson} {work} />
    </div>
  </article>
{/key}
<StepNav
  {lesson}
  {work}
  {previous}
  {stop}
  {next}
  onshowgoals={() => article?.scrollTo({ top: article.scrollHeight })}
/>

<style>
  article {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    scroll-behavior: smooth;
    container-type: inline-size;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    max-width: 42rem;
    margin: 0 auto;
    padding: 1.25rem clamp(1.125rem, 6cqi, 2rem) var(--space-5);
  }
  .place {
    min-height: 1.5em;
    margin-bottom: calc(-1 * var(--space-3));
    color: var(--text-faint);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  h1 {
    outline: none;
    font-size: var(--text-xl);
    font-weight: 650;
    letter-spacing: -0.022em;
    text-wrap: balance;
  }
</style>
