/**
 * Tells when an app has come to rest, so that a goal never guesses how long to wait. It is at rest when
 * no frame is on its way, no call is unanswered, and every side has run its due timers with nothing
 * coming of it. A slow machine makes this take longer, and does not change the outcome.
 */
import type { Preview } from '../../runtime/engines/live-app.ts';
import { code, Miss } from './miss.ts';
import type { Stage } from './stage.ts';

/** Timers fire in order, so one of this length runs after the short ones that batch writes and redraws. */
const TURN_MS = 10;
/** Two, since a side's last act may reach the other just after its turn. */
const QUIET_TURNS = 2;
/** A publication is free never to be ready. */
const READY_TURNS = 25;
/** An app is free never to be quiet. */
const BUSY_TURNS = 100;
const ANSWER_MS = 20_000;

const turn = `new Promise((done) => setTimeout(done, ${TURN_MS}))`;

const clientTurn = `${turn}.then(() => {
  globalThis.Tracker?.flush();
  return globalThis.Meteor?.status?.().status;
})`;

async function isConnecting({ app }: Stage, preview: Preview): Promise<boolean> {
  const answer = await preview.evaluate(clientTurn);
  const { offline, hold } = app.network.conditions(preview.id);
  if (!answer.ok || offline || hold || app.status.server !== 'running') return false;
  return answer.value === 'connecting' || answer.value === 'waiting';
}

/** `refuseIfClosed` throws to end the wait. */
export async function settle(stage: Stage, refuseIfClosed: () => void): Promise<void> {
  const { app, traffic } = stage;
  const deadline = performance.now() + ANSWER_MS;
  let quietTurns = 0;

  for (let turns = 1; ; turns++) {
    const before = stage.activity;
    const [connecting] = await Promise.all([
      Promise.all(app.previews().map((preview) => isConnecting(stage, preview))),
      app.server.evaluate(turn).catch(() => null),
      new Promise((done) => setTimeout(done, TURN_MS)),
    ]);
    refuseIfClosed();
    quietTurns = stage.activity === before ? quietTurns + 1 : 0;

    const debts = traffic.debts().filter(({ client }) => !app.network.conditions(client).hold);
    const call = debts.find(({ kind }) => kind === 'result' || kind === 'updated');
    const inFlight = debts.some(({ kind }) => kind === 'delivery');
    if (!call && !inFlight && !connecting.includes(true)) {
      if (debts.length === 0 && quietTurns >= QUIET_TURNS) return;
      if (quietTurns >= READY_TURNS || turns >= BUSY_TURNS)
        return traffic.forgive((debt) => debts.includes(debt));
    }
    if (performance.now() > deadline) {
      const saw = call ? `no answer to ${code(call.name)}` : 'an app that stays busy';
      throw new Miss({ saw: `${saw} after ${ANSWER_MS / 1000} seconds`, wanted: 'it to finish' });
    }
  }
}
