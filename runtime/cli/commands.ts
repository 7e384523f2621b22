import type { Command } from './command.ts';

interface Entry {
  summary: string;
  /** Loaded on use, so that no command pays for another's libraries. */
  load(): Promise<Command>;
}

export const commands = new Map<string, Entry>([
  ['serve', { summary: 'Serve the tutorial and the playground', load: () => import('./commands/serve.ts') }],
  ['run', { summary: 'Serve a Meteor app from a folder', load: () => import('./commands/run.ts') }],
  [
    'workshop',
    {
      summary: 'Teach a room of learners on the local network',
      load: () => import('./commands/workshop.ts'),
    },
  ],
  [
    'build',
    { summary: 'Write the site to a folder, for any static host', load: () => import('./commands/build.ts') },
  ],
  [
    'share',
    { summary: 'Print a playground link for an app on disk', load: () => import('./commands/share.ts') },
  ],
  [
    'doc',
    { summary: 'Write the doc comments of files as Markdown', load: () => import('./commands/doc.ts') },
  ],
  [
    'check',
    {
      summary: 'Prove a course: every start fails, every solution passes',
      load: () => import('./commands/check.ts'),
    },
  ],
]);
