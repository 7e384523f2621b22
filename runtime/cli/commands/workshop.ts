import { appendFileSync, existsSync, renameSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { dirname, format, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText } from '../../build/text.ts';
import type { CourseIndex } from '../../course/types.ts';
import { lockFolder } from '../../engines/node/storage/lock.ts';
import { joinUrls, networkAddresses } from '../../workshop/addresses.ts';
import { THE_ROOM } from '../../workshop/protocol.ts';
import { RoomFile } from '../../workshop/room-file.ts';
import { RoomFileError } from '../../workshop/room-format.ts';
import { roomServer } from '../../workshop/room-server.ts';
import { serveSockets } from '../../workshop/sockets.ts';
import { narrate, openingText } from '../../workshop/terminal.ts';
import { addressOptions, CliError, existingFolder, parsePort, printable } from '../command.ts';
import { listen } from '../listen.ts';
import { assembleSite, type Site } from '../site/assemble.ts';
import { DEFAULT_SITE_PORT, readConfig } from '../site/config.ts';
import { siteHandler } from '../site/handler.ts';

const DEFAULT_ROOM = 'bolide-room.jsonl';
const EVERY_ADDRESS = ['0.0.0.0', '::'];
const TICK_MS = 10_000;

export const help = `Usage: bolide workshop [options]

Serves the site on the local network, and opens a room that learners join with a name.

  --port <number>   The port; ${DEFAULT_SITE_PORT} unless told
  --host <address>  The address to listen on; every address of this machine unless told
  --lessons <dir>   Teach this course
  --config <file>   The site's settings; bolide.config.json unless told
  --room <file>     Where the room is kept; ${DEFAULT_ROOM} unless told
  --new             Set the room in that file aside, and open an empty one`;

function stepsOf(site: Site): string[] {
  const { tracks } = JSON.parse(decodeText(site.get('course/index.json') ?? '')) as CourseIndex;
  return tracks.flatMap((track) => track.steps.map((step) => `${track.slug}/${step.slug}`));
}

function setAside(path: string): void {
  const { dir, name, ext } = parse(path);
  const numbered = (number: number): string => format({ dir, name: `${name}-${number}`, ext });
  let number = 1;
  while (existsSync(numbered(number))) number++;
  renameSync(path, numbered(number));
  console.log(`The earlier room is now in ${printable(numbered(number))}.`);
}

async function openRoom(path: string, fresh: boolean, steps: string[]): Promise<RoomFile> {
  try {
    // The lock goes by a real path, so the file has to exist. An empty one is a new room.
    appendFileSync(path, '');
    if (!(await lockFolder(path))) throw new RoomFileError('is in use by another `bolide workshop`');
    if (fresh && statSync(path).size > 0) setAside(path);
    return new RoomFile(path, steps);
  } catch (error) {
    if (!(error instanceof RoomFileError)) throw error;
    throw new CliError(`${path} ${error.message}. It is left as it is. Name another file with --room.`);
  }
}

export async function run(args: string[]): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: { ...addressOptions, lessons: text, config: text, room: text, new: { type: 'boolean' } },
  });
  const { host = '0.0.0.0', room: path = DEFAULT_ROOM, lessons } = values;
  const port = parsePort(values.port, DEFAULT_SITE_PORT);
  existingFolder(dirname(path));
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CliError(`--room takes a file, and ${path} is a folder.`);
  }
  const course =
    lessons === undefined ? undefined : await (await import('../site/lessons.ts')).soundCourse(lessons);
  const site = assembleSite({ ...readConfig(values.config), workshop: true }, course);

  const http = createServer(siteHandler(() => site));
  const siteUrl = await listen(http, port, host);
  const file = await openRoom(path, values.new === true, stepsOf(site));
  const { room } = file;
  serveSockets(http, roomServer(room));

  const addresses = (): string[] =>
    joinUrls(siteUrl, EVERY_ADDRESS.includes(host) ? networkAddresses(networkInterfaces()) : []);
  room.status.change(THE_ROOM, { addresses: addresses() });
  setInterval(() => {
    room.tick();
    file.mend();
    room.status.change(THE_ROOM, { addresses: addresses() });
  }, TICK_MS);

  console.log(
    openingText({
      joinUrls: addresses(),
      teacherUrl: `${siteUrl}teach/#key=${room.key}`,
      file: path,
      learners: file.resumed ? room.learners.rows.size : null,
      colour: process.stdout.isTTY && process.stdout.hasColors(),
    }),
  );
  narrate(room, (line) => console.log(`  ${line}`));
}
