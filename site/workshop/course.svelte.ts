/** The course's steps, for naming those that a room speaks of. */
import { fetchIndex } from '../course/catalogue.ts';
import { courseStops, type Stop } from '../course/outline.ts';

let stops = $state.raw<Stop[]>([]);
let title = $state('');
const byId = $derived(new Map(stops.map((stop) => [stop.id, stop])));

export const course = {
  get title(): string {
    return title;
  },
  /** Empty until `load` has worked. */
  get stops(): Stop[] {
    return stops;
  },
  stop: (id: string | null): Stop | undefined => byId.get(id ?? ''),
  /** A step that the course no longer has goes by its id. */
  label(id: string): string {
    const stop = byId.get(id);
    return stop ? `${stop.number}. ${stop.step.title}` : id;
  },
  /** Call it on each connection to the room: the site is known to be up then. */
  async load(): Promise<void> {
    if (stops.length > 0) return;
    const index = await fetchIndex().catch(console.warn);
    if (index) [title, stops] = [index.title, courseStops(index)];
  },
};
