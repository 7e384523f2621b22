/** The terminal of an engine that has no shell: a prompt that knows `meteor`, `help` and `clear`. */
import type { CommandContext } from './command.ts';
import { History } from './history.ts';
import { CLEAR_SCREEN, type Completions, completions, type LineEditor } from './line-editor.ts';
import { completeMeteor, runMeteor } from './meteor.ts';
import type { TerminalProject } from './project.ts';

const PROMPT = '$ ';

/** A word may be quoted. */
const wordsOf = (line: string): string[] =>
  Array.from(line.matchAll(/"([^"]*)"|'([^']*)'|\S+/g), (match) => match[1] ?? match[2] ?? match[0]);

function advice(program: string): string {
  if (/^(db\.|show$|mongo(sh)?$)/.test(program))
    return 'To work with the database, first type "meteor mongo".';
  if (/[.(=]/.test(program))
    return 'To run JavaScript, use "meteor shell" for the server or the Console for a client.';
  return 'This terminal runs "meteor". For a full shell, switch the engine to WebContainer.';
}

/** Gives the exit code. A `$` in front, as copied from a tutorial, is passed over. */
async function runCommand(command: string, context: CommandContext): Promise<number> {
  const [program, ...args] = wordsOf(command.replace(/^\s*\$\s|(^|\s)#.*/g, ''));
  if (program === 'meteor') return runMeteor(args, context);
  if (program === 'help') return runMeteor(['help', ...args], context);
  if (program === 'npm' || program === 'npx' || program === 'node') return runMeteor([program], context);
  if (program === 'clear') context.editor.write(CLEAR_SCREEN);
  else if (program) {
    context.editor.print(`${program}: command not found. ${advice(program)}`, 'error');
    return 127;
  }
  return 0;
}

async function complete(before: string, project: TerminalProject): Promise<Completions> {
  const words = before
    .split(/\n|;|&&/)
    .at(-1)!
    .trimStart()
    .split(/ +/);
  const word = words.pop()!;
  if (!words.length) return completions(word, ['meteor ', 'help', 'clear']);
  return words[0] === 'meteor' ? completeMeteor(words.slice(1), word, project) : completions(word, []);
}

/** Reads and runs commands for as long as the editor is given input. */
export async function runPrompt(editor: LineEditor, project: TerminalProject): Promise<never> {
  const context = { editor, project, histories: new Map<string, History>() };
  const question = {
    prompt: PROMPT,
    history: new History(),
    complete: (before: string) => complete(before, project),
  };
  for (;;) {
    for (const chain of (await editor.read(question))?.split(/[\n;]/) ?? []) {
      for (const command of chain.split('&&')) if (await runCommand(command, context)) break;
    }
  }
}

/** Runs a line as if it were typed. A `meteor` command first leaves the shell that is open, if any. */
export function enterLine(editor: LineEditor, line: string): void {
  if (line.startsWith('meteor ') && (editor.prompt ?? PROMPT) !== PROMPT) editor.enter(null);
  editor.enter(line);
}
