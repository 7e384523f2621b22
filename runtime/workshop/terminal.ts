/** What the teacher reads in the terminal. */
import { isLocalOnly } from './addresses.ts';
import { oneLine } from './input.ts';
import { qrLines } from './qr.ts';
import type { Room } from './room.ts';

interface Opening {
  joinUrls: string[];
  teacherUrl: string;
  file: string;
  /** How many learners a resumed room has; `null` for a new one. */
  learners: number | null;
  colour: boolean;
}

export function openingText({ joinUrls, teacherUrl, file, learners, colour }: Opening): string {
  const [joinUrl = '', ...others] = joinUrls;
  const strong = (text: string): string => (colour ? `\x1b[1m${text}\x1b[0m` : text);
  const lines = [
    '',
    `Learners join at  ${strong(joinUrl)}`,
    ...others.map((url) => `or on another network  ${url}`),
    '',
    ...qrLines(joinUrl, colour),
    '',
    ...(isLocalOnly(joinUrl) ? ['Only this machine can reach that address.', ''] : []),
    `Your dashboard    ${teacherUrl}`,
    'Keep it off the projector: whoever has that address is the teacher.',
    '',
    learners === null
      ? `This is a new room, kept in ${oneLine(file)}.`
      : `The room in ${oneLine(file)} goes on, with ${learners} ${learners === 1 ? 'learner' : 'learners'}. For a new one, add --new.`,
    'Press Ctrl+C to stop. The same command opens this room again.',
    '',
  ];
  return lines.map((line) => line && `  ${line}`).join('\n');
}

/** Tells of arrivals, of a change of network, and of trouble with the room's file. */
export function narrate({ learners, status }: Room, say: (line: string) => void): void {
  learners.watch(({ kind, row }) => {
    if (kind === 'added') say(`Joined (${learners.rows.size}): ${oneLine(row.name)}`);
  });
  status.watch(({ fields: { fault, addresses } }) => {
    if (addresses) say(`The network has changed. Learners now join at ${addresses[0]}`);
    if (fault) say(`The room goes on, but is not being saved: ${oneLine(fault)}`);
    if (fault === null) say('The room is being saved again.');
  });
}
