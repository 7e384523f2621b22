/** The night sky on the home page: an ordinary Meteor app, kept in `demo/`. */
import type { ProjectFiles } from '../../runtime/build/types.ts';

const sources = import.meta.glob<string>('./demo/**/*', { query: '?raw', import: 'default', eager: true });

export const demoFiles: ProjectFiles = new Map([
  ['.meteor/packages', ['meteor-base', 'mongo', 'blaze-html-templates', 'ecmascript', 'check'].join('\n')],
  ...Object.entries(sources).map(([path, text]) => [path.slice('./demo/'.length), text] as const),
]);
