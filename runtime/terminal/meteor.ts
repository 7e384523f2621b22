/** The `meteor` command. It is the same on every engine. */
import { releaseOf } from '../build/release.ts';
import { type Command, type CommandContext, CommandError, messageOf } from './command.ts';
import { ELSEWHERE } from './elsewhere.ts';
import { type Completions, completions } from './line-editor.ts';
import { add, list, listedNames, offeredNames, remove, search, show } from './packages.ts';
import type { TerminalProject } from './project.ts';
import { mongo, shell } from './shells.ts';
import { table } from './text.ts';

interface Subcommand {
  operands?: string;
  summary: string;
  run: Command;
}

const reset: Command = async (_, { project, editor }) => {
  await project.resetDatabase();
  editor.print(
    'Project reset: the database was emptied and the server restarted. Your files are as they were.',
    'ok',
  );
};

const help: Command = async ([topic], { editor }) => {
  const wanted = topic ? [[topic, find(topic)] as const] : [...COMMANDS];
  editor.print(
    table(wanted.map(([name, { operands = '', summary }]) => [`meteor ${name} ${operands}`, summary])),
  );
};

const COMMANDS = new Map<string, Subcommand>([
  ['add', { operands: '<package…>', summary: 'Add packages to the app', run: add }],
  ['remove', { operands: '<package…>', summary: 'Remove packages from the app', run: remove }],
  ['list', { operands: '[--tree]', summary: 'List the app’s packages', run: list }],
  ['search', { operands: '[word]', summary: 'List the packages that you can add', run: search }],
  ['show', { operands: '<package>', summary: 'Describe a package', run: show }],
  ['reset', { summary: 'Empty the database and restart the server', run: reset }],
  ['mongo', { summary: 'Read and change the server’s database', run: mongo }],
  ['shell', { summary: 'Run JavaScript on the server', run: shell }],
  ['help', { operands: '[command]', summary: 'Show this help', run: help }],
]);

function find(name: string): Subcommand {
  const command = COMMANDS.get(name);
  if (command) return command;
  throw new CommandError(
    ELSEWHERE.get(name) ?? `"${name}" is not a meteor command. "meteor help" lists them.`,
  );
}

/** Runs `meteor` with the words that follow it, and gives its exit code. It never rejects. */
export async function runMeteor(args: string[], context: CommandContext): Promise<number> {
  const [first = 'run', ...rest] = args;
  try {
    if (first === '--version') {
      const release = releaseOf(await context.project.files());
      context.editor.print(`Bolide, an independent implementation of Meteor. This app asks for ${release}.`);
    } else if (args.includes('--help') || args.includes('-h'))
      await help(first.startsWith('-') ? [] : [first], context);
    else await find(first.startsWith('-') ? 'run' : first).run(rest, context);
    return 0;
  } catch (error) {
    context.editor.print(messageOf(error), 'error');
    return 1;
  }
}

/** `args` are the finished words after `meteor`, and `word` is the one being typed. */
export async function completeMeteor(
  args: string[],
  word: string,
  project: TerminalProject,
): Promise<Completions> {
  const [command, ...given] = args;
  const listed = listedNames(await project.files());
  const choices = new Map([
    [undefined, [...COMMANDS.keys()]],
    ['help', [...COMMANDS.keys()]],
    ['add', offeredNames().filter((name) => !listed.includes(name))],
    ['remove', listed],
    ['show', offeredNames()],
    ['list', ['--tree']],
  ]);
  const names = choices.get(command)?.filter((name) => !given.includes(name)) ?? [];
  return completions(
    word,
    names.map((name) => `${name} `),
  );
}
