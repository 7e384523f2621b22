/** Makes a recording from a trace by playing its events again, so that it reads as it did live. */
import { Recording } from '../model/recording.ts';
import type { Trace } from './format.ts';

/** Milliseconds of work between turns of the event loop. */
const SLICE = 20;

/** `end` is the time of the trace's last event. */
export async function replay(trace: Trace): Promise<{ recording: Recording; end: number }> {
  const recording = new Recording(0);
  const steps: { at: number; run(): void }[] = [];
  const connections = new Map(
    trace.connections.map(({ id, client, server }) => [id, { id, client, server }]),
  );

  for (const { id, openedAt: at } of trace.connections)
    steps.push({ at, run: () => recording.write({ type: 'open', connection: connections.get(id)!, at }) });
  trace.frames.forEach(({ connection, endedAt, lost, bookmarked, cutFrom, ...rest }, id) => {
    const frame = { ...rest, id, connection: connections.get(connection)! };
    const send = () => {
      recording.write({ type: 'sent', frame, cutFrom });
      recording.inFlight(frame)!.bookmarked = bookmarked;
    };
    steps.push({ at: frame.sentAt, run: send });
    if (endedAt === null) return;
    const at = Math.max(endedAt, frame.sentAt);
    steps.push({ at, run: () => recording.write({ type: lost ? 'lost' : 'delivered', frame, at }) });
  });
  for (const { at, ...write } of trace.insecureWrites)
    steps.push({
      at,
      run: () => recording.write({ type: 'server', notice: { kind: 'insecure-write', ...write }, at }),
    });
  for (const { id, closedAt: at } of trace.connections) {
    if (at !== null)
      steps.push({ at, run: () => recording.write({ type: 'close', connection: connections.get(id)!, at }) });
  }

  steps.sort((first, second) => first.at - second.at);
  let rested = performance.now();
  for (const step of steps) {
    step.run();
    if (performance.now() - rested < SLICE) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = performance.now();
  }
  recording.stubs.spans = trace.stubs;
  const end = Math.max(steps.at(-1)?.at ?? 0, ...recording.stubs.spans.map((span) => span.to ?? span.from));
  recording.warnings.tick(end);
  return { recording, end };
}
