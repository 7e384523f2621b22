/** Lets an app's first preview have the network and the processor before the heavy parts of the page load. */
import type { LiveApp } from '../../runtime/engines/live-app.ts';

/** A silence this long means that the server has sent what it had. */
const QUIET_MS = 120;
/** For an app that never connects, or never falls silent. It counts from when a client has started. */
const LONGEST_MS = 3000;

/** Settles once a client has started and drawn the server's first data, or at once when the app has failed. */
export function headStart(app: LiveApp): Promise<void> {
  return new Promise((resolve) => {
    let quiet: ReturnType<typeof setTimeout> | undefined;
    let longest: ReturnType<typeof setTimeout> | undefined;
    let frames = 0;
    const stops = [
      app.on('problems', (problems) => problems.length > 0 && finish()),
      app.on('clientReady', () => (longest ??= setTimeout(finish, LONGEST_MS))),
      app.network.on('delivered', ({ frame }) => {
        frames++;
        clearTimeout(quiet);
        if (frame.direction === 'down') quiet = setTimeout(finishIfDrawn, QUIET_MS);
      }),
    ];

    /** A preview answers only after it has read the frames that it was sent, and may have asked for more. */
    async function finishIfDrawn(): Promise<void> {
      const before = frames;
      await app.previews()[0]?.cache();
      if (frames === before) finish();
    }

    function finish(): void {
      clearTimeout(quiet);
      clearTimeout(longest);
      for (const stop of stops) stop();
      resolve();
    }
  });
}

/** Starting Monaco holds up the page, which carries every frame, so it waits for a pause this long. */
const LULL_MS = 900;

/** Settles when no frame has passed for a while. */
export function lull(app: LiveApp): Promise<void> {
  return new Promise((resolve) => {
    let timer = setTimeout(finish, LULL_MS);
    const stop = app.network.on('delivered', () => {
      clearTimeout(timer);
      timer = setTimeout(finish, LULL_MS);
    });

    function finish(): void {
      stop();
      resolve();
    }
  });
}
