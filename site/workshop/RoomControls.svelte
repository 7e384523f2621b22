<!-- @component The teacher's controls or a learner's. A teacher who has joined, to try the room out, is a learner. -->
<script lang="ts">
  import type { OnShow } from './on-show.ts';
  import { learnerToken, teacherKey } from './secrets.ts';

  let { lesson, workspace }: OnShow = $props();
</script>

{#if teacherKey.read() && !learnerToken.read()}
  {#await import('./teacher/TeacherControls.svelte') then { default: TeacherControls }}
    <TeacherControls {lesson} workspace={workspace ?? lesson?.workspace} />
  {/await}
{:else}
  {#await import('./learner/LearnerControls.svelte') then { default: LearnerControls }}
    <LearnerControls {lesson} />
  {/await}
{/if}
