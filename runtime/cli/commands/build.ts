import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { CliError } from '../command.ts';
import { assembleSite, builtReference, writeFiles } from '../site/assemble.ts';
import { readConfig } from '../site/config.ts';
import { soundCourse } from '../site/lessons.ts';

export const help = `Usage: bolide build [options]

Writes the site to a folder that any static host can serve, under any path.

  --out <dir>      Where to; bolide-site unless told
  --lessons <dir>  Publish this course in place of Bolide's own
  --config <file>  The site's settings; bolide.config.json unless told`;

/** Lists what a build wrote, one path a line, so that the next removes that and nothing else. */
const RECORD = '.bolide-files';

function removeLastBuild(out: string): void {
  if (!existsSync(out) || readdirSync(out).every((name) => name.startsWith('.') && name !== RECORD)) return;
  if (!existsSync(join(out, RECORD))) {
    throw new CliError(
      `${out} holds files that Bolide did not write. Choose an empty or new folder with --out.`,
    );
  }
  for (const path of readFileSync(join(out, RECORD), 'utf8').split(/\r?\n/)) {
    const file = resolve(out, path);
    if (file.startsWith(resolve(out) + sep)) rmSync(file, { force: true });
  }
}

export async function run(args: string[]): Promise<void> {
  const options = {
    out: { type: 'string', default: 'bolide-site' },
    lessons: { type: 'string' },
    config: { type: 'string' },
  } as const;
  const { values } = parseArgs({ args, options });
  const config = readConfig(values.config);
  const site = assembleSite(
    config,
    values.lessons === undefined ? undefined : await soundCourse(values.lessons, builtReference()),
  );
  removeLastBuild(values.out);
  writeFiles(values.out, new Map([[RECORD, [...site.keys()].join('\n')], ...site]));
  console.log(`Wrote ${site.size} files to ${values.out}`);
}
