/** What a new project can start from. */
import { BLAZE_PACKAGES } from '../../runtime/build/packages.ts';
import { CURRENT_RELEASE } from '../../runtime/build/release.ts';
import type { ProjectFiles } from '../../runtime/build/types.ts';
import { loadProjects } from '../../runtime/course/files.ts';
import type { Track } from '../../runtime/course/types.ts';
import { courseUrl, fetchStep } from '../course/catalogue.ts';
import type { NewProject } from './project.ts';

export interface Starter {
  name: string;
  summary: string;
  load(): Promise<NewProject>;
}

const sources = import.meta.glob<string>('./starters/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function filesOf(folder: string, release: string, packages: readonly string[]): ProjectFiles {
  const prefix = `./starters/${folder}/`;
  return new Map([
    ['.meteor/release', `${release}\n`],
    ['.meteor/packages', `${packages.join('\n')}\n`],
    ...Object.entries(sources).flatMap(([path, text]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), text] as const] : [],
    ),
  ]);
}

const MODERN = [...BLAZE_PACKAGES, 'session', 'check'];

export async function blank(): Promise<NewProject> {
  return { name: 'Untitled app', files: filesOf('blank', CURRENT_RELEASE, MODERN), open: 'client/main.html' };
}

export const ownStarters: Starter[] = [
  { name: 'Blank', summary: 'One template, a client file and a server file.', load: blank },
  {
    name: 'Chat',
    summary: 'Two clients, one collection, a publication and a method.',
    load: async () => ({
      name: 'Chat',
      files: filesOf('chat', CURRENT_RELEASE, MODERN),
      open: 'imports/messages.js',
      clients: 2,
    }),
  },
  {
    name: 'Classic Meteor',
    summary: 'A lunch poll as written before Meteor 3: globals, and no await.',
    load: async () => ({
      name: 'Lunch poll',
      files: filesOf('classic', 'METEOR@1.3', ['meteor-platform', 'autopublish']),
      open: 'poll.js',
      clients: 2,
    }),
  },
];

/** The app as a track's last step leaves it. */
export function finishedApp({ slug, title, summary, steps }: Track): Starter {
  return {
    name: title,
    summary,
    async load() {
      const step = await fetchStep(slug, steps.at(-1)?.slug);
      const { start, solution, peers } = await loadProjects(step, courseUrl);
      return {
        name: title,
        files: solution ?? start,
        peers,
        open: step.open,
        clients: step.clients,
        phone: step.phone,
      };
    },
  };
}
