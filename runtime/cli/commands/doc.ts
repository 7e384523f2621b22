import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText, encodingDoubt } from '../../build/text.ts';
import { docMarkdown, wantsReadme } from '../../doc/doc-comments.ts';
import { CliError, printable } from '../command.ts';

export const help = `Usage: bolide doc <files…> [--force]

Writes the doc comments of each file as Markdown, beside it: app.js gives app.md.
A file that begins with ///!README gives README.md.

  --force  Replace a Markdown file that this command did not write`;

const NOTE = '*This file is generated from ';

interface Page {
  source: string;
  target: string;
  text: string;
}

function pageFor(source: string): Page {
  if (!statSync(source, { throwIfNoEntry: false })?.isFile())
    throw new CliError(`There is no file ${source}.`);
  const { dir, name, ext } = parse(source);
  if (ext.toLowerCase() === '.md') throw new CliError(`${source} is Markdown already.`);
  const content = readFileSync(source);
  const doubt = encodingDoubt(content);
  if (doubt) console.error(printable(`${source}: ${doubt}`));
  const note = `${NOTE}[\`${basename(source)}\`](<${encodeURIComponent(basename(source))}>).*`;
  return {
    source,
    target: join(dir, wantsReadme(content) ? 'README.md' : `${name}.md`),
    text: `${note}\n\n${docMarkdown(content)}`,
  };
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { force: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length === 0) throw new CliError(`Name at least one file.\n\n${help}`);

  // Nothing is written until all of it can be.
  const pages = new Map<string, Page>();
  for (const page of positionals.map(pageFor)) {
    const rival = pages.get(resolve(page.target));
    if (rival && resolve(rival.source) !== resolve(page.source))
      throw new CliError(`Both ${rival.source} and ${page.source} would write ${page.target}.`);
    if (!values.force && existsSync(page.target) && !decodeText(readFileSync(page.target)).startsWith(NOTE)) {
      throw new CliError(
        `${page.target} exists, and this command did not write it. Use --force to replace it.`,
      );
    }
    pages.set(resolve(page.target), page);
  }
  for (const { target, text } of pages.values()) {
    writeFileSync(target, text);
    console.log(printable(`Wrote ${target}`));
  }
}
