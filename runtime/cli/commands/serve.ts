import { createServer } from 'node:http';
import { parseArgs } from 'node:util';
import { addressOptions, parsePort } from '../command.ts';
import { listen } from '../listen.ts';
import { assembleSite, builtReference, type Site } from '../site/assemble.ts';
import { DEFAULT_SITE_PORT, readConfig } from '../site/config.ts';
import { siteHandler } from '../site/handler.ts';
import { serveLiveReload, withLiveReload } from '../site/live-reload.ts';

export const help = `Usage: bolide serve [options]

Serves the tutorial and the playground.

  --port <number>   The port; ${DEFAULT_SITE_PORT} unless told
  --host <address>  The address to listen on; loopback unless told
  --lessons <dir>   Serve this course, and reload its pages as you write
  --config <file>   The site's settings; bolide.config.json unless told`;

export async function run(args: string[]): Promise<void> {
  const options = { ...addressOptions, lessons: { type: 'string' }, config: { type: 'string' } } as const;
  const { values } = parseArgs({ args, options });
  const port = parsePort(values.port, DEFAULT_SITE_PORT);
  const config = readConfig(values.config);

  let site: Site;
  const server = createServer(siteHandler(() => site));
  if (values.lessons === undefined) {
    site = assembleSite(config);
  } else {
    const { watchCourse } = await import('../site/lessons.ts');
    const reloadPages = serveLiveReload(server);
    await watchCourse(values.lessons, builtReference(), (course) => {
      site = withLiveReload(assembleSite(config, course));
      reloadPages();
    });
  }
  console.log(`Bolide is at ${await listen(server, port, values.host)}`);
}
