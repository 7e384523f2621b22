/** How a learner has arranged a workbench. What they have not set is left to the workbench. */
import { readPreference, writePreference } from '../ui/preferences.ts';

interface Arrangement {
  /** Shares in per cent: the text of the width, the code of what is left, the top row of the height. */
  text?: number;
  code?: number;
  top?: number;
  tree?: boolean;
  stacked?: boolean;
}

function readArrangement(name: string): Arrangement {
  try {
    return { ...JSON.parse(readPreference(name) ?? '{}') };
  } catch {
    return {};
  }
}

export class Layout {
  chosen = $state.raw<Arrangement>({});
  readonly #name: string;

  constructor(name: string) {
    this.#name = `layout:${name}`;
    this.chosen = readArrangement(this.#name);
  }

  /** `null` gives the choice back to the workbench. */
  choose<Key extends keyof Arrangement>(key: Key, value: Arrangement[Key] | null): void {
    this.chosen = { ...this.chosen, [key]: value ?? undefined };
    writePreference(this.#name, JSON.stringify(this.chosen));
  }
}
