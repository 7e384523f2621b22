import type { Command } from './command.ts';

interface Entry {
  summary: string;
  /** Loaded on use, so that no command pays for another's libraries. */
  load(): Promise<Command>;
}

export const commands = new Map<string, Entry>([
  ['serve', { summary: 'Serve the tutorial and the playground', load: () => import('./commands/serve.ts') }],
  [
    'build',
    { summary: 'Write the site to a folder, for any static host', load: () => import('./commands/build.ts') },
  ],
]);
