/** Notices a dead connection: after a silent interval it sends a ping, then waits for any frame. */

export interface HeartbeatOptions {
  /** Milliseconds of silence before a ping. 0 turns heartbeats off. */
  heartbeatInterval?: number;
  /** Milliseconds to wait for an answer. */
  heartbeatTimeout?: number;
}

type Timer = ReturnType<typeof setTimeout>;

/** On Node, a timer that only watches something else must not keep the process alive. */
export function background(timer: Timer): Timer {
  timer.unref?.();
  return timer;
}

export class Heartbeat {
  #heard = false;
  #interval: Timer | undefined;
  #deadline: Timer | undefined;

  start(options: Required<HeartbeatOptions>, ping: () => void, giveUp: () => void): void {
    this.stop();
    if (options.heartbeatInterval === 0) return;
    const beat = (): void => {
      if (!this.#heard && this.#deadline === undefined) {
        this.#deadline = background(setTimeout(giveUp, options.heartbeatTimeout));
        ping();
      }
      this.#heard = false;
    };
    this.#interval = background(setInterval(beat, options.heartbeatInterval));
  }

  heard(): void {
    this.#heard = true;
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
  }

  stop(): void {
    clearInterval(this.#interval);
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
  }
}
