<!-- @component Shares the step as the learner has it. The link opens in the playground. -->
<script lang="ts">
  import Share from '@lucide/svelte/icons/share-2';
  import Button from '../ui/Button.svelte';
  import type { Lesson } from './lesson.svelte.ts';

  let { lesson }: { lesson: Lesson } = $props();
  let open = $state(false);
</script>

<Button
  variant="ghost"
  size="sm"
  icon={Share}
  aria-haspopup="dialog"
  disabled={!lesson.work}
  onclick={() => (open = true)}
>
  <span>Share</span>
</Button>

{#if open && lesson.work}
  {@const project = lesson.asProject(lesson.work)}
  {#await import('../playground/ShareDialog.svelte') then { default: ShareDialog }}
    <ShareDialog {project} onclose={() => (open = false)} />
  {/await}
{/if}

<style>
  @media (max-width: 40rem) {
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
