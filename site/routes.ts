/** Every page of the site. Each loads when it is first visited. */
import type { Component } from 'svelte';
import { fetchStep } from './course/catalogue.ts';

/** The named groups of a route's pattern. */
export type Params = Partial<Record<string, string>>;

/** A page stays mounted, and gets new `params`, while the address changes within its route. */
export type Page = Component<{ params: Params }>;

export interface Route {
  /** Matched against the path from the site's root, which has no slash at either end. */
  pattern: RegExp;
  load(params: Params): Promise<{ default: Page | Component }>;
}

const routes: Route[] = [
  { pattern: /^$/, load: () => import('./home/HomePage.svelte') },
  { pattern: /^course$/, load: () => import('./course/CoursePage.svelte') },
  { pattern: /^play(\.html)?$/, load: () => import('./playground/PlayPage.svelte') },
  { pattern: /^embed(\.html)?$/, load: () => import('./playground/EmbedPage.svelte') },
  { pattern: /^reference$/, load: () => import('./reference/ReferencePage.svelte') },
  { pattern: /^join$/, load: () => import('./workshop/learner/JoinPage.svelte') },
  { pattern: /^teach$/, load: () => import('./workshop/teacher/TeachPage.svelte') },
  {
    pattern: /^learn\/(?<track>[^/]+)(?:\/(?<step>[^/]+))?$/,
    load({ track = '', step }) {
      // The step's data travels beside the page's code. The page asks again, and reports a failure.
      fetchStep(track, step).catch(() => {});
      return import('./course/LessonPage.svelte');
    },
  },
];

const notFound: Route = { pattern: /^/, load: () => import('./shell/NotFoundPage.svelte') };

export function matchRoute(path: string): { route: Route; params: Params } {
  const route = routes.find(({ pattern }) => pattern.test(path)) ?? notFound;
  return { route, params: { ...route.pattern.exec(path)?.groups } };
}
