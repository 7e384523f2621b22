/** The course as one line of steps, and where a learner stands on it. */
import type { CourseIndex, StepSummary, Track } from '../../runtime/course/types.ts';
import { siteUrl } from '../shell/address.svelte.ts';
import { progress } from '../storage/progress.ts';

export interface Stop {
  /** `<track>/<step>`: the name under which its work is stored. */
  id: string;
  url: string;
  /** From 1, within its track. */
  number: number;
  step: StepSummary;
  track: Track;
}

export function trackStops(track: Track): Stop[] {
  return track.steps.map((step, index) => {
    const id = `${track.slug}/${step.slug}`;
    return { id, url: siteUrl(`learn/${id}/`), number: index + 1, step, track };
  });
}

export const courseStops = (index: CourseIndex): Stop[] => index.tracks.flatMap(trackStops);

export const isDone = ({ id }: Stop): boolean => progress.step(id).done;

/** Where the learner stopped, if the course still has that step. */
export function resumeStop(stops: Stop[]): Stop | undefined {
  const { position } = progress;
  return stops.find(({ id }) => id === position);
}

/** Where to go on with a track: the step last visited, or else the first that is not done. */
export function nextInTrack(track: Track): Stop | undefined {
  const stops = trackStops(track);
  return resumeStop(stops) ?? stops.find((stop) => !isDone(stop)) ?? stops[0];
}
