/** From an edit in Monaco, or a click on the next step, until both previews show it. */
import { withFloor } from './browser/floor.ts';
import { changeStep, editClient, editServer, freshPage, openFile, openLesson } from './browser/lesson.ts';
import { median, ratio, type BenchContext, type Figure } from './harness.ts';

const ROUNDS = 7;

/** A learner looks at the result before going on. Meanwhile the step's checks run, and spares are made. */
const LOOK_MS = 3000;

export function run({ browser, siteUrl }: BenchContext): Promise<Figure[]> {
  return withFloor(async (floorUrl) => {
    const bare = await freshPage(browser);
    await bare.goto(floorUrl);
    await bare.evaluate('loaded');
    const page = await freshPage(browser);
    await openLesson(page, siteUrl, 'lending-library/session');

    async function compare(
      measure: string,
      floor: 'frame' | 'worker',
      atMost: number,
      act: (round: number) => Promise<number>,
    ) {
      const [times, floors]: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        await page.waitForTimeout(LOOK_MS);
        floors.push(await bare.evaluate<number>(`start('${floor}')`));
        times.push(await act(round));
      }
      return ratio(measure, median(times), median(floors), atMost);
    }

    await openFile(page, 'client/main.js');
    const client = await compare('Client edit, until two previews show it', 'frame', 3, (round) =>
      editClient(page, round),
    );
    await openFile(page, 'server/main.js');
    const server = await compare('Server edit, until two clients have its data', 'worker', 2, (round) =>
      editServer(page, round),
    );
    const step = await compare('Next step, until two clients have data', 'worker', 2, () =>
      changeStep(page, /^Next/),
    );
    return [client, server, step];
  });
}
