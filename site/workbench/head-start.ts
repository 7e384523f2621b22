/** Lets an app's first preview have the network and the processor before the heavy parts of the page load. */
import type { LiveApp } from '../../runtime/engines/live-app.ts';

const QUIET_MS = 150;
const LONGEST_MS = 8000;

/** Settles soon after the server's first frames, or at once when the app has failed . */
export function headStart(app: LiveApp): Promise<void> {
  return new Promise((resolve) => {
    let quiet: ReturnType<typeof setTimeout> | undefined;
    const longest = setTimeout(finish, LONGEST_MS);
    const stops = [
      app.on('problems', (problems) => problems.length > 0 && finish()),
      app.network.on('delivered', ({ frame }) => {
        if (frame.direction === 'down') quiet ??= setTimeout(finish, QUIET_MS);
      }),
    ];

    function finish(): void {
      clearTimeout(longest);
      for (const stop of stops) stop();
      resolve();
    }
  });
}
