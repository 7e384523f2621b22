/** `meteor mongo` and `meteor shell`: read an input, run it on the server, print the answer. */
import { type Command, type CommandContext, messageOf } from './command.ts';
import { History } from './history.ts';
import { CLEAR_SCREEN, type Completions, completions } from './line-editor.ts';
import type { TerminalProject } from './project.ts';
import { isUnfinished } from './unfinished.ts';

interface Shell {
  prompt: string;
  greeting: string;
  run(input: string): Promise<{ ok: boolean; text: string }>;
  complete(before: string): Promise<Completions>;
}

const HOW_TO_LEAVE = 'To leave, type exit or press Ctrl+D.';

async function converse(shell: Shell, { editor, histories }: CommandContext): Promise<void> {
  const { prompt, complete } = shell;
  const history = histories.get(prompt) ?? new History();
  histories.set(prompt, history);
  editor.print(`${shell.greeting} ${HOW_TO_LEAVE}`, 'faint');
  for (;;) {
    const input = (
      await editor.read({ prompt, history, complete, isUnfinished, howToLeave: HOW_TO_LEAVE })
    )?.trim();
    if (input === undefined || /^\.?(exit|quit)(\(\))?;?$/.test(input)) return;
    if (/^(\.?clear|cls)$/.test(input)) editor.write(CLEAR_SCREEN);
    else if (/^meteor +[a-z]/.test(input))
      editor.print(`That is a command for the terminal. ${HOW_TO_LEAVE}`, 'warn');
    else if (input) {
      const failure = (error: unknown) => ({ ok: false, text: messageOf(error) });
      const answer = await editor.waitFor(shell.run(input).catch(failure));
      if (answer?.text) editor.print(answer.text, answer.ok ? 'plain' : 'error');
    }
  }
}

const words = (text: string): string[] => text.split(' ');
const DB_METHODS = words('getCollection getCollectionNames dropDatabase');
const CURSOR_METHODS = words('sort limit skip count toArray forEach map');
const COLLECTION_METHODS = words(
  'aggregate bulkWrite countDocuments createIndex deleteMany deleteOne distinct drop dropIndex find findOne findOneAndDelete findOneAndReplace findOneAndUpdate getIndexes insertMany insertOne replaceOne updateMany updateOne',
);

/** `db.lists.fi` is the owner `db.lists.` and the word `fi`. */
function splitPath(before: string): { owner: string; word: string; lead: string } {
  const recent = before.slice(-200);
  const { 1: owner = '', 2: word = '', index } = /((?:[\w$]*\.)*)([\w$]*)$/.exec(recent)!;
  return { owner, word, lead: recent.slice(0, index) };
}

async function completeMongo(before: string, project: TerminalProject): Promise<Completions> {
  const { owner, word, lead } = splitPath(before);
  if (owner === 'db.') {
    const names = (await project.mongo('show collections'))
      .split('\n')
      .filter((name) => /^[\w$]+$/.test(name));
    const found = completions(word, names);
    return found.options.length ? found : completions(word, DB_METHODS);
  }
  if (owner)
    return completions(
      word,
      owner.startsWith('db.') ? COLLECTION_METHODS : owner === '.' ? CURSOR_METHODS : [],
    );
  return completions(
    word,
    lead === 'show ' ? words('collections dbs') : words('db show help exit ObjectId ISODate'),
  );
}

/** Asks the server for an object's names. Only a chain of property names is evaluated, never a call. */
async function completeScript(before: string, project: TerminalProject): Promise<Completions> {
  const { owner, word } = splitPath(before);
  if (owner.startsWith('.')) return completions(word, []);
  const { ok, text } = await project.evaluate(`((object, word, names = []) => {
    for (; object != null && object !== Object.prototype; object = Object.getPrototypeOf(object))
      names.push(...Object.getOwnPropertyNames(object));
    const fits = (name) => name.startsWith(word) && /^[\\w$]+$/.test(name) && name !== 'constructor';
    return names.filter((name) => fits(name) && (word || name[0] !== '_')).slice(0, 200).join(' ');
  })(${owner.slice(0, -1) || 'globalThis'}, '${word}')`);
  return completions(word, (ok && text.match(/[\w$]+/g)) || []);
}

export const mongo: Command = async (args, context) => {
  const { project, editor } = context;
  if (args.includes('--url') || args.includes('-U')) {
    return editor.print('The database lives inside the server here, so it has no URL. Use "meteor mongo".');
  }
  const run = async (input: string) => {
    const text = await project.mongo(input);
    return { ok: !/^\w*Error: /.test(text), text };
  };
  const greeting = 'This is the server’s database. Try "show collections" or "help".';
  await converse(
    { prompt: 'meteor> ', greeting, run, complete: (before) => completeMongo(before, project) },
    context,
  );
};

export const shell: Command = async (_, context) => {
  const { project } = context;
  const greeting = 'This is JavaScript on the running server. You can use await, and Tab completes names.';
  const help = `${greeting}\nA collection that is not global is at Mongo.getCollection('name').\n${HOW_TO_LEAVE}`;
  const run = async (input: string) =>
    input === '.help' ? { ok: true, text: help } : project.evaluate(input);
  await converse(
    { prompt: '> ', greeting, run, complete: (before) => completeScript(before, project) },
    context,
  );
};
