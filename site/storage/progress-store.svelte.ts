/**
 * A learner's progress and drafts, in `localStorage`. Writes are synchronous, so a reload straight
 * after a keystroke loses nothing. Each step has its own key and is read again before every write,
 * so tabs add to each other's work. What cannot be stored stays in memory, where `export` finds it.
 */
import { mergeRecords, UNTOUCHED } from './drafts.ts';
import { FORMAT_VERSION, Position, readFormat, StepRecord, type ProgressFile } from './formats.ts';

const STEP_KEY = 'bolide:step:';
const POSITION_KEY = 'bolide:position';
const DAMAGED_KEY = 'bolide:damaged:';

/** Why work is not being stored. `newer`: a later release wrote the record, so it is left alone. */
export type Trouble = 'denied' | 'full' | 'newer';

export class ProgressStore {
  readonly #storage: () => Storage;
  #unsaved = $state.raw<ReadonlyMap<string, { record: StepRecord; trouble: Trouble }>>(new Map());
  #position: string | null = null;
  /** Rises with every change, here or in another tab. Readers depend on it. */
  #revision = $state(0);

  /** `storage` may throw, as `localStorage` does where it is denied. */
  constructor(storage: () => Storage) {
    this.#storage = storage;
  }

  get trouble(): Trouble | null {
    return [...this.#unsaved.values()].at(-1)?.trouble ?? null;
  }

  /** True when closing the page would lose edits. */
  get hasUnsavedEdits(): boolean {
    return [...this.#unsaved.values()].some(({ record }) => record.draft !== null);
  }

  /** The id of the step last visited. */
  get position(): string | null {
    const reading = readFormat(Position, this.#read(POSITION_KEY) ?? '');
    return reading.ok ? reading.value.step : this.#position;
  }

  set position(step: string) {
    this.#position = step;
    const stored = readFormat(Position, this.#read(POSITION_KEY) ?? '');
    if (stored.ok || stored.fault !== 'newer') {
      this.#write(POSITION_KEY, JSON.stringify({ version: FORMAT_VERSION, step }));
    }
    this.#revision++;
  }

  /** `id` is `<track>/<step>`. */
  step(id: string): StepRecord {
    const stored = this.#stored(id);
    return this.#unsaved.get(id)?.record ?? (stored?.ok ? stored.value : UNTOUCHED);
  }

  /** True when a step's stored record cannot be read. The next `update` sets it aside. */
  isDamaged(id: string): boolean {
    const stored = this.#stored(id);
    return stored?.ok === false && stored.fault === 'damaged';
  }

  update(id: string, change: (record: StepRecord) => Partial<StepRecord>): void {
    const before = this.step(id);
    const waiting = new Map(Array.from(this.#unsaved, ([other, { record }]) => [other, record]));
    waiting.delete(id);
    waiting.set(id, { ...before, ...change(before) });
    this.#unsaved = new Map(
      [...waiting].flatMap(([step, record]) => {
        const trouble = this.#save(step, record);
        return trouble ? [[step, { record, trouble }] as const] : [];
      }),
    );
    this.#revision++;
  }

  /** Takes note of another tab's write, and returns the id of the step that it changed. */
  noticeChange(key: string | null): string | null {
    this.#revision++;
    if (!key?.startsWith(STEP_KEY)) return null;
    const id = key.slice(STEP_KEY.length);
    const stored = this.#stored(id);
    if (stored?.ok && this.#unsaved.has(id)) this.update(id, (mine) => mergeRecords(mine, stored.value));
    return id;
  }

  export(): ProgressFile {
    const stored = this.#keys().flatMap((key) =>
      key.startsWith(STEP_KEY) ? key.slice(STEP_KEY.length) : [],
    );
    const ids = [...new Set([...stored, ...this.#unsaved.keys()])].sort();
    const steps = ids.map((id): [string, StepRecord] => [id, this.step(id)]);
    return { format: 'bolide-progress', version: FORMAT_VERSION, position: this.position, steps };
  }

  /** Adds a file's work to what is here. Nothing here is lost. */
  import(file: ProgressFile): void {
    for (const [id, record] of file.steps) this.update(id, (mine) => mergeRecords(mine, record));
    if (file.position) this.position = file.position;
  }

  #stored(id: string) {
    const text = this.#read(STEP_KEY + id);
    return text === null ? null : readFormat(StepRecord, text);
  }

  #save(id: string, record: StepRecord): Trouble | null {
    const stored = this.#stored(id);
    if (stored?.ok === false) {
      if (stored.fault === 'newer') return 'newer';
      const trouble = this.#write(DAMAGED_KEY + id, this.#read(STEP_KEY + id) ?? '');
      if (trouble) return trouble;
    }
    return this.#write(STEP_KEY + id, JSON.stringify(record));
  }

  #keys(): string[] {
    try {
      return Object.keys(this.#storage());
    } catch {
      return [];
    }
  }

  #read(key: string): string | null {
    void this.#revision;
    try {
      return this.#storage().getItem(key);
    } catch {
      return null;
    }
  }

  #write(key: string, text: string): Trouble | null {
    try {
      this.#storage().setItem(key, text);
      return null;
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' ? 'full' : 'denied';
    }
  }
}
