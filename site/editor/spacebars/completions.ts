/** What can be typed next inside a Spacebars tag. */
import { openBlock } from './blocks.ts';

export interface Completion {
  label: string;
  detail: string;
  /** In snippet syntax. It ends the tag, so it replaces any closing braces after the cursor. */
  snippet?: string;
}

export const BLOCKS = new Map([
  [
    'if',
    {
      argument: '${1:condition}',
      detail: 'Shows its content while the value is truthy. An empty array is not.',
    },
  ],
  ['unless', { argument: '${1:condition}', detail: 'Shows its content while the value is falsy.' }],
  ['each', { argument: '${1:items}', detail: 'Repeats its content for each item of an array or a cursor.' }],
  ['with', { argument: '${1:value}', detail: 'Makes a value the data context of its content.' }],
  ['let', { argument: '${1:name}=${2:value}', detail: 'Names a value for its content.' }],
]);

const BUILT_IN_TEMPLATES = [
  'Template.dynamic',
  'Template.contentBlock',
  'Template.elseBlock',
  'loginButtons',
];
const BUILT_IN_HELPERS = ['else', 'this', 'currentUser', 'loggingIn', 'Template.subscriptionsReady'];
const NOT_HELPERS = new Set(['if', 'for', 'while', 'switch', 'catch', 'function']);

const captures = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1] as string);

function named(labels: string[], detail: string): Completion[] {
  return [...new Set(labels)].map((label) => ({ label, detail }));
}

/** The keys of each `Template.<name>.helpers({ … })`, taken from the object's first level of indentation. */
function helpersOf(template: string, scripts: string): string[] {
  const calls = [
    ...scripts.matchAll(/^([ \t]*)Template\.(\w+)\.helpers\(\{(?:([^\n]*)\}\)|([^]*?)^\1\}\))/gm),
  ];
  return calls
    .filter((call) => call[2] === template)
    .flatMap(([, , , oneLine, body = '']) => {
      if (oneLine !== undefined) return captures(oneLine, /(?:^|,)\s*([\w$]+)\s*[:(]/g);
      const indent = /^[ \t]+/m.exec(body)?.[0] ?? '';
      return captures(body, new RegExp(`^${indent}(?:async )?([\\w$]+)\\s*[:(,]`, 'gm'));
    })
    .filter((name) => !NOT_HELPERS.has(name));
}

/** `before` is the file up to the cursor; `project` is the text of every file. */
export function completionsAt(before: string, project: string): Completion[] {
  const start = before.lastIndexOf('{{');
  const typed = before.slice(start + 2);
  if (start < 0 || typed.includes('}') || typed.startsWith('!')) return [];

  const templates = named(captures(project, /<template\s+name=["']([^"']+)/g), 'A template of this app');
  if (/^>\s*[\w.]*$/.test(typed)) return [...templates, ...named(BUILT_IN_TEMPLATES, 'Built in')];
  if (/^#\w*$/.test(typed)) {
    return Array.from(BLOCKS, ([label, { argument, detail }]) => ({
      label,
      detail,
      snippet: `${label} ${argument}}}\n\t$0\n{{/${label}}}`,
    }));
  }
  if (/^\/\w*$/.test(typed)) {
    const block = openBlock(before);
    return block ? [{ label: block.name, detail: 'Closes the open block', snippet: `${block.name}}}` }] : [];
  }
  const template = captures(before, /<(?:template\s+name=["']|(?=body\b))([\w$]+)/g).at(-1) ?? 'body';
  return [
    ...named(helpersOf(template, project), `A helper of ${template}`),
    ...named(captures(project, /Template\.registerHelper\(\s*["']([\w$]+)/g), 'A helper of every template'),
    ...named(BUILT_IN_HELPERS, 'Built in'),
  ];
}
