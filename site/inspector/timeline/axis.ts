/**
 * The timeline's time axis. It never runs backwards, and while something is on its way it is true
 * to scale, up to a limit. It stretches to give crowded frames room, and shrinks over a silence.
 */

export interface Moment {
  at: number;
  /** 1 when a flight or a guess begins, and -1 when it ends. */
  busy: -1 | 0 | 1;
  /** Moments on one track keep the sum of their `room` apart. */
  track: string;
  room: number;
  /** Set by `placeMoments`. */
  x: number;
}

export interface Tick {
  x: number;
  at: number;
}

const PIXELS_PER_MS = 0.16;
const LONGEST_BUSY = 170;
const LONGEST_IDLE = 70;
const TICK_SPACING = 110;
const START = 48;

/** Gives each moment its `x`, and returns where to print the time. A `scale` under 1 squeezes time. */
export function placeMoments(moments: Moment[], scale: number): Tick[] {
  const ticks: Tick[] = [];
  const tracks = new Map<string, Moment>();
  let previous: Moment | undefined;
  let busy = 0;
  for (const moment of moments.toSorted((first, second) => first.at - second.at)) {
    const elapsed = moment.at - (previous?.at ?? moment.at);
    const step = scale * Math.min(elapsed * PIXELS_PER_MS, busy ? LONGEST_BUSY : LONGEST_IDLE);
    const neighbour = tracks.get(moment.track);
    const clear = neighbour ? neighbour.x + neighbour.room + moment.room : moment.room;
    moment.x = Math.round(Math.max((previous?.x ?? START) + step, clear));
    const last = ticks.at(-1);
    if (!last || (elapsed >= 50 && moment.x - last.x >= TICK_SPACING))
      ticks.push({ x: moment.x, at: moment.at });
    busy += moment.busy;
    tracks.set(moment.track, (previous = moment));
  }
  return ticks;
}
