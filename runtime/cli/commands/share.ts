import { parseArgs } from 'node:util';
import { readProject } from '../../build/read-project.ts';
import { BROWSER_LINK_LENGTH, CHAT_LINK_LENGTH, encodeLink } from '../../share/link.ts';
import { CliError, existingFolder, printable } from '../command.ts';
import { DEFAULT_SITE_PORT } from '../site/config.ts';

export const help = `Usage: bolide share <dir> [options]

Prints a playground link that holds the whole app, server code and private/ too.
Hidden files such as .env stay out.

  --site <url>     The site that opens it; http://localhost:${DEFAULT_SITE_PORT}/ unless told
  --clients <1-4>  How many clients to show
  --open <path>    The file to show first`;

const warn = (text: string): void => console.error(printable(text));

function siteRoot(site: string): URL {
  if (!/^https?:\/\//.test(site) || !URL.canParse(site))
    throw new CliError(`--site takes an http or https URL, not ${site}.`);
  const url = new URL(site);
  url.pathname = url.pathname.replace(/\/?$/, '/');
  return url;
}

export async function run(args: string[]): Promise<void> {
  const options = {
    site: { type: 'string', default: `http://localhost:${DEFAULT_SITE_PORT}/` },
    clients: { type: 'string', default: '1' },
    open: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [dir] = positionals;
  if (dir === undefined || positionals.length > 1) throw new CliError(`Name one folder.\n\n${help}`);
  if (!/^[1-4]$/.test(values.clients))
    throw new CliError(`--clients takes 1, 2, 3 or 4, not ${values.clients}.`);
  const root = siteRoot(values.site);

  let link: string;
  try {
    const files = await readProject(existingFolder(dir), {
      onDoubt: (path, message) => warn(`${path}: ${message}`),
      onSkip: (path, reason) => warn(`Left out ${path}: ${reason}.`),
    });
    for (const path of files.keys()) {
      if (/^\.meteor\/(packages|release)$/.test(path) || !/(^|\/)\./.test(path)) continue;
      files.delete(path);
      if (!path.startsWith('.meteor/')) warn(`Left out ${path}: it is hidden.`);
    }
    if (files.size === 0) throw new CliError(`${dir} has no files to share.`);
    if (values.open !== undefined && !files.has(values.open))
      throw new CliError(`The app has no file ${values.open}.`);
    if (files.has('settings.json')) warn('The link holds settings.json. Whoever has the link can read it.');
    link = `${new URL('play', root).href}#${encodeLink({ files, clients: Number(values.clients), open: values.open ?? null })}`;
  } catch (error) {
    throw new CliError((error as Error).message);
  }
  if (link.length > BROWSER_LINK_LENGTH)
    throw new CliError(
      `The link would have ${link.length} characters, more than a browser opens. Send the folder as a zip.`,
    );
  if (link.length > CHAT_LINK_LENGTH)
    warn(
      `The link has ${link.length} characters, and some chat tools cut it at ${CHAT_LINK_LENGTH}. The playground imports a zip too.`,
    );
  console.log(link);
}
