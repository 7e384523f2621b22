/**
 * Keeps a room in its file. Each change is written before anyone hears of it, so a killed process loses
 * nothing that it had confirmed. When the file has grown, a fresh one takes its place in one step.
 */
import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { decodeText } from '../build/text.ts';
import { THE_ROOM } from './protocol.ts';
import { entryLine, headerLine, parseRoom } from './room-format.ts';
import { newRoom, Room } from './room.ts';
import type { Table } from './table.ts';

/** The file is rewritten once this much, and more than it started with, has been added. */
const SLACK = 1024 * 1024;

export class RoomFile {
  readonly room: Room;
  /** False for a new room. */
  readonly resumed: boolean;
  readonly #path: string;
  readonly #tables: Pick<Table<object>, 'name' | 'rows' | 'watch'>[];
  readonly #unwatch: (() => void)[];
  /** `null` while the file is behind the room. */
  #descriptor: number | null = null;
  #allowance = 0;

  /** Opens the room that `path` holds, or a new one. A file that cannot be read is left as it is. */
  constructor(path: string, steps: Iterable<string>) {
    const text = existsSync(path) ? decodeText(readFileSync(path)) : '';
    this.#path = path;
    this.resumed = text.trim() !== '';
    const room = (this.room = new Room(this.resumed ? parseRoom(text) : newRoom(), steps));
    this.#tables = [room.settings, room.learners, room.messages];
    this.#rewrite();
    this.#unwatch = this.#tables.map((table) =>
      table.watch(({ kind, id, fields }) =>
        this.#append(entryLine(table.name, id, kind === 'removed' ? null : fields)),
      ),
    );
  }

  /** After a write has failed, as on a full disk, tries to store the whole room again. */
  mend(): void {
    if (this.#descriptor === null) this.#attempt(() => this.#rewrite());
  }

  close(): void {
    for (const stop of this.#unwatch) stop();
    this.#release();
  }

  #append(line: string): void {
    const descriptor = this.#descriptor;
    if (descriptor === null) return;
    this.#allowance -= line.length;
    this.#attempt(() => (this.#allowance < 0 ? this.#rewrite() : writeFileSync(descriptor, line)));
  }

  /** The class goes on without the file, and the teacher is told. */
  #attempt(write: () => void): void {
    let fault = null;
    try {
      write();
    } catch (error) {
      this.#release();
      fault = (error as Error).message;
    }
    this.room.status.change(THE_ROOM, { fault });
  }

  #rewrite(): void {
    const lines = this.#tables.flatMap(({ name, rows }) =>
      Array.from(rows, ([id, row]) => entryLine(name, id, row)),
    );
    const text = headerLine(this.room.key) + lines.join('');
    const fresh = `${this.#path}.tmp`;
    this.#release();
    rmSync(fresh, { force: true });
    // The file holds the teacher's key, so only its owner may read it.
    const descriptor = openSync(fresh, 'wx', 0o600);
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(fresh, this.#path);
    this.#descriptor = openSync(this.#path, 'a');
    this.#allowance = SLACK + text.length;
  }

  #release(): void {
    if (this.#descriptor !== null) closeSync(this.#descriptor);
    this.#descriptor = null;
  }
}
