/**
 * Plain HTTP has no service worker, so a page has only what it has fetched. This fetches what a
 * learner will soon need, so that they can go on while the teacher's process is away.
 */
import { courseUrl, fetchStep } from '../../course/catalogue.ts';
import type { Stop } from '../../course/outline.ts';

const STEPS_AHEAD = 5;

/** One thing at a time, to leave the room's network free. A failure only means that less is packed. */
export async function packAhead(stops: Stop[], here: string): Promise<void> {
  const at = stops.findIndex(({ id }) => id === here);
  try {
    const { loadGoals } = await import('../../checks/goal.ts');
    for (const { track, step } of stops.slice(Math.max(0, at - 1), at + 1 + STEPS_AHEAD)) {
      await loadGoals(await fetchStep(track.slug, step.slug), courseUrl);
    }
    await import('../../checks/watch.ts');
    await import('../../course/SolutionDialog.svelte');
    await import('../../course/StepFinder.svelte');
    await import('../../storage/transfer.ts');
    await import('../../ui/MenuPopup.svelte');
  } catch (error) {
    console.warn(error);
  }
}
