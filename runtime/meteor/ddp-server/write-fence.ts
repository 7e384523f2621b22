/**
 * The write fence guarantees that a method's `updated` frame comes after every data frame that its
 * writes cause. Each method runs behind its own fence. Whatever still has to tell subscribers about
 * a write holds the fence, and `updated` goes out when the method has returned and the last hold ends.
 */
import { EnvironmentVariable } from '../meteor/environment.ts';

export class WriteFence {
  #holds = 0;
  #onPassed: (() => void) | null = null;

  /** Returns the way to let go. A write made after the fence has passed holds nothing up. */
  hold(): () => void {
    let held = true;
    this.#holds++;
    return () => {
      if (!held) return;
      held = false;
      this.#holds--;
      this.#passIfFree();
    };
  }

  /** Says that the method has returned. `onPassed` is called once. */
  arm(onPassed: () => void): void {
    this.#onPassed = onPassed;
    this.#passIfFree();
  }

  #passIfFree(): void {
    const onPassed = this.#onPassed;
    if (!onPassed || this.#holds > 0) return;
    this.#onPassed = null;
    onPassed();
  }
}

export const currentFence = new EnvironmentVariable<WriteFence>();
