<!-- @component Tells the room how the learner is doing on a lesson: at once, and then at most once a second. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Methods } from '../../../runtime/workshop/protocol.ts';
  import type { Lesson } from '../../course/lesson.svelte.ts';
  import { progress } from '../../storage/progress.ts';
  import { describeCode, describeProblem } from './describe-work.ts';
  import { seat } from './seat.svelte.ts';

  const PAUSE_MS = 1000;

  const props: { lesson: Lesson } = $props();
  const { lesson } = untrack(() => props);

  /** What the room has been told, by method. */
  const told = new Map<string, string>();
  let pause: ReturnType<typeof setTimeout> | undefined;
  let due = false;

  function tell<Name extends keyof Methods>(method: Name, ...news: Parameters<Methods[Name]>): void {
    const json = JSON.stringify(news);
    if (told.get(method) === json) return;
    told.set(method, json);
    seat.client?.call(method, ...news).catch(({ error }) => {
      if (error !== 'too-many-requests') return;
      told.delete(method);
      request();
    });
  }

  function report(): void {
    const { work, goals, workspace } = lesson;
    // Of several tabs, the one in view speaks, or else the one on the step last opened.
    if (!work || seat.state !== 'in' || (document.hidden && progress.position !== work.id)) return;
    const done = progress.export().steps.flatMap(([id, record]) => (record.done ? [id] : []));
    const error = describeProblem(workspace.problems[0]);
    tell('learner.report', { step: work.id, ...goals, hints: work.record.hints, error, done });
    tell('learner.code', describeCode(work.id, work.projects.start, workspace.files, workspace.open));
  }

  function request(): void {
    due = pause !== undefined;
    if (due) return;
    report();
    pause = setTimeout(() => {
      pause = undefined;
      if (due) request();
    }, PAUSE_MS);
  }

  function tellAfresh(): void {
    told.clear();
    request();
  }

  $effect(() => {
    void seat.visits;
    untrack(tellAfresh);
  });

  $effect(() => {
    const { work, goals, workspace } = lesson;
    void [work?.record, goals, workspace.problems, workspace.files, workspace.open];
    untrack(request);
  });

  onDestroy(() => {
    clearTimeout(pause);
    report();
  });
</script>

<svelte:document onvisibilitychange={() => document.hidden || tellAfresh()} />
