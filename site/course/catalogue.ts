/** The compiled course, fetched once and kept. A failed fetch is tried again the next time it is asked for. */
import type { CourseIndex, SearchIndex, Step } from '../../runtime/course/types.ts';
import { siteUrl } from '../shell/address.svelte.ts';

export const courseUrl = siteUrl('course/');

/** The course has nothing at that address. */
export class NotFoundError extends Error {}

const fetched = new Map<string, Promise<unknown>>();

async function fetchJson(name: string): Promise<unknown> {
  const response = await fetch(courseUrl + name);
  // Some static hosts answer any unknown address with the home page.
  const isPage = response.ok && response.headers.get('content-type')?.includes('html');
  if (response.status === 404 || isPage) throw new NotFoundError(`The course has no ${name}.`);
  if (!response.ok) throw new Error(`The site answered ${response.status}.`);
  return response.json();
}

function fetchOnce<Data>(name: string): Promise<Data> {
  if (!fetched.has(name)) {
    const request = fetchJson(name);
    fetched.set(name, request);
    request.catch(() => fetched.delete(name));
  }
  return fetched.get(name) as Promise<Data>;
}

export const fetchIndex = (): Promise<CourseIndex> => fetchOnce('index.json');

export const fetchSearchIndex = (): Promise<SearchIndex> => fetchOnce('search.json');

/** Without `step`, the track's first. */
export async function fetchStep(track: string, step?: string): Promise<Step> {
  step ??= (await fetchIndex()).tracks.find(({ slug }) => slug === track)?.steps[0]?.slug;
  if (step === undefined) throw new NotFoundError(`The course has no track called ${track}.`);
  return fetchOnce(`${track}/${step}.json`);
}
