<!-- @component A step of the course. The workbench stays mounted from one step to the next. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { CourseIndex } from '../../runtime/course/types.ts';
  import { presenterAsked, type Stage } from '../presenter/asked.ts';
  import type { Params } from '../routes.ts';
  import { navigate } from '../shell/address.svelte.ts';
  import AppBar from '../shell/AppBar.svelte';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import { runShortcut, type Shortcut } from '../shell/shortcuts.ts';
  import { progress } from '../storage/progress.ts';
  import EngineSwitch from '../workbench/EngineSwitch.svelte';
  import { workbenchShortcuts } from '../workbench/shortcuts.ts';
  import Workbench from '../workbench/Workbench.svelte';
  import RoomSlot from '../workshop/RoomSlot.svelte';
  import Breadcrumb from './Breadcrumb.svelte';
  import { fetchIndex, fetchStep, NotFoundError } from './catalogue.ts';
  import { Lesson } from './lesson.svelte.ts';
  import LessonMenu from './LessonMenu.svelte';
  import LessonText from './LessonText.svelte';
  import { courseStops } from './outline.ts';
  import ShareButton from './ShareButton.svelte';

  let { params }: { params: Params } = $props();

  const lesson = new Lesson();
  const { workspace } = lesson;
  onDestroy(() => lesson.dispose());

  let index = $state.raw<CourseIndex>();
  let workbench = $state<Workbench>();
  let dialog = $state<'steps' | 'shortcuts' | null>(null);
  let presenting = $state(presenterAsked());
  let stage = $state.raw<Stage>();

  const stops = $derived(index ? courseStops(index) : []);
  const at = $derived(stops.findIndex(({ id }) => id === lesson.work?.id));
  const [previous, stop, next] = $derived(at < 0 ? [] : [stops[at - 1], stops[at], stops[at + 1]]);

  $effect(() => {
    const { track = '', step } = params;
    untrack(() => lesson.open(track, step));
    // Without the index there is no way onward, but the step itself works. The next step asks again.
    fetchIndex().then((fetched) => (index = fetched), console.warn);
  });

  $effect(() => {
    if (workspace.warm && next) fetchStep(next.track.slug, next.step.slug).catch(() => {});
  });

  $effect(() => {
    const { open } = workspace;
    untrack(() => open !== lesson.work?.record.open && lesson.work?.update(() => ({ open })));
  });

  function goOn(): void {
    if (!lesson.work?.step.exercise) lesson.markDone();
    navigate(next?.url ?? 'course/');
  }

  const shortcuts: Shortcut[] = [
    { keys: 'Alt+.', description: 'Next step', run: goOn },
    { keys: 'Alt+,', description: 'Previous step', run: () => previous && navigate(previous.url) },
    { keys: 'Mod+K', description: 'Find a step', run: () => (dialog = 'steps') },
    { keys: 'Alt+P', description: 'Presenter mode', run: () => (presenting = !presenting) },
    ...workbenchShortcuts(workspace, (pane) => workbench?.focus(pane)),
    { keys: '?', description: 'Show these shortcuts', run: () => (dialog = 'shortcuts') },
  ];
</script>

<svelte:head>
  {#if lesson.work && !lesson.failure}<title>{lesson.work.step.title} · Bolide</title>{/if}
</svelte:head>
<svelte:window onkeydowncapture={(event) => runShortcut(shortcuts, event)} />

{#snippet text()}
  {#if lesson.work}<LessonText {lesson} work={lesson.work} {previous} {stop} {next} />{/if}
{/snippet}

{#if lesson.failure instanceof NotFoundError}
  {#await import('../shell/NotFoundPage.svelte') then { default: NotFoundPage }}<NotFoundPage />{/await}
{:else}
  <div class="page">
    <AppBar>
      {#if stop}<Breadcrumb {stop} onclick={() => (dialog = 'steps')} />{/if}
      {#snippet actions()}
        <RoomSlot {lesson} />
        <EngineSwitch {workspace} />
        <ShareButton {lesson} />
        <LessonMenu
          {lesson}
          onpresent={() => (presenting = true)}
          onshortcuts={() => (dialog = 'shortcuts')}
        />
      {/snippet}
    </AppBar>
    <main>
      {#if progress.trouble}
        {#await import('../storage/StorageNotice.svelte') then { default: StorageNotice }}<StorageNotice
            banner
          />{/await}
      {/if}
      {#if lesson.failure}
        <LoadFailure what="This step" cause="{lesson.failure.message} Check your connection." />
      {:else if lesson.work}
        <Workbench bind:this={workbench} {workspace} name="lesson" {text} {...stage} />
      {/if}
    </main>
    {#if presenting}
      {#await import('../presenter/Presenter.svelte') then { default: Presenter }}
        <Presenter
          {workspace}
          {previous}
          {stop}
          {next}
          onstage={(set) => (stage = set)}
          onexit={() => (presenting = false)}
        />
      {/await}
    {/if}
  </div>
{/if}

{#if dialog === 'steps' && index}
  {#await import('./StepFinder.svelte') then { default: StepFinder }}
    <StepFinder {index} current={stop?.id} onclose={() => (dialog = null)} />
  {/await}
{:else if dialog === 'shortcuts'}
  {#await import('../shell/ShortcutsDialog.svelte') then { default: ShortcutsDialog }}
    <ShortcutsDialog {shortcuts} onclose={() => (dialog = null)} />
  {/await}
{/if}

<style>
  .page,
  main {
    display: flex;
    flex-direction: column;
  }
  .page {
    height: 100dvh;
  }
  main {
    flex: 1;
    min-height: 0;
  }
</style>
