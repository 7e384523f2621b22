/** The `bolide` command: picks a subcommand, and turns failures into a sentence and an exit code. */
import { readFileSync } from 'node:fs';
import { CliError, printable } from './command.ts';
import { commands } from './commands.ts';
import { packagePath } from './paths.ts';

function overview(): string {
  const rows = [...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`);
  return `Usage: bolide <command> [options]\n\n${rows.join('\n')}\n\nRun \`bolide <command> --help\` for its options.`;
}

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined || ['help', '--help', '-h'].includes(name)) return console.log(overview());
  if (name === '--version' || name === '-v') {
    return console.log(JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version);
  }
  const command = await commands.get(name)?.load();
  if (!command) throw new CliError(`There is no command "${name}".\n\n${overview()}`);
  if (args.includes('--help') || args.includes('-h')) return console.log(command.help);
  try {
    await command.run(args);
  } catch (error) {
    const { code, message, syscall } = error as NodeJS.ErrnoException;
    if (String(code).startsWith('ERR_PARSE_ARGS')) throw new CliError(`${message}\n\n${command.help}`);
    throw syscall ? new CliError(message) : error;
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof CliError ? `bolide: ${printable(error.message)}` : error);
  process.exit(1);
}
