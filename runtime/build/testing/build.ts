/** Builds a project that is written as an object, and runs its server's modules with no Meteor around them. */
import { createLoader, runEntries } from '../../meteor/boot/realm.ts';
import { createBuilder } from '../builder.ts';

export const build = (files, installed?) => createBuilder(installed).build(new Map(Object.entries(files)));

/** Each finding as `path:line: message`. */
export const findings = ({ diagnostics }, severity = 'error') =>
  diagnostics
    .filter((one) => one.severity === severity)
    .map(({ place, message }) => `${place.path}:${place.line}: ${message}`);

/** The files can import `log`, and whatever is in `given`, from `meteor/meteor`. Gives all that they logged. */
export async function run(files, { given = {}, limit = 5000, side = 'server', installed = undefined } = {}) {
  const built = await build(files, installed);
  const program = built[side];
  if (!program) throw new Error(findings(built).join('\n'));
  const logged = [];
  const meteor = { ...given, log: (...values) => void logged.push(...values) };
  const loader = createLoader(program, { meteor }, { limit, stop: true, report() {} }, () => undefined);
  await runEntries(program, loader);
  return logged;
}

/** A line's worth of import, to put before the first line of a file. */
export const LOG = `import { log } from 'meteor/meteor';`;
