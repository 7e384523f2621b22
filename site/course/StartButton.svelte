<!-- @component Starts the course, or goes back to where the learner stopped. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import type { CourseIndex } from '../../runtime/course/types.ts';
  import Button from '../ui/Button.svelte';
  import { courseStops, resumeStop } from './outline.ts';

  let { index }: { index: CourseIndex } = $props();

  const stops = $derived(courseStops(index));
  const resume = $derived(resumeStop(stops));
</script>

{#if stops[0]}
  <Button variant="primary" size="lg" iconAfter={ArrowRight} href={(resume ?? stops[0]).url}>
    <span>{resume ? `Resume: ${resume.step.title}` : 'Start the course'}</span>
  </Button>
{/if}

<style>
  span {
    max-width: min(24rem, 100vw - 7rem);
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
