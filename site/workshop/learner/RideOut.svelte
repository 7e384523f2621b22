<!-- @component Carries a lesson over a restart of the teacher's process: fetches ahead, and retries what failed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Lesson } from '../../course/lesson.svelte.ts';
  import { address } from '../../shell/address.svelte.ts';
  import { course } from '../course.svelte.ts';
  import { packAhead } from './pack-ahead.ts';
  import { seat } from './seat.svelte.ts';

  let { lesson }: { lesson: Lesson } = $props();

  $effect(() => {
    const { work, workspace } = lesson;
    if (seat.state === 'in' && work && workspace.warm) void packAhead(course.stops, work.id);
  });

  $effect(() => {
    if (seat.state !== 'in') return;
    untrack(() => {
      const [, track = '', step] = address.path.split('/');
      if (lesson.failure) void lesson.open(track, step);
    });
  });
</script>
