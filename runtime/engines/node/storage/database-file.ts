/**
 * A database on disk: a header line, then one line of JSON for each batch of changes. Lines are only
 * ever added, so a process that is killed can tear none but the last, of which no client has heard.
 * When the file has doubled, a compact copy is written beside it and takes its place in one step.
 */
import * as fs from 'node:fs';
import * as v from 'valibot';
import { DatabaseMirror, SnapshotError } from '../../../meteor/mongo/snapshot.ts';
import type { DatabaseChange, DatabaseSnapshot } from '../../../meteor/tools.ts';
import { databaseChanges } from '../../remote/messages.ts';

const HEADER = { format: 'bolide-database', version: 1 } as const;
const header = v.object({ format: v.literal(HEADER.format), version: v.number() });

const NEWLINE = 0x0a;
const SMALLEST_COMPACTED = 1024 * 1024;
/** The longest that a write stays in the system's memory alone, where a power cut would lose it. */
const FLUSH_MS = 100;

function parseLine<Value>(schema: v.GenericSchema<unknown, Value>, text: string, line: number): Value {
  try {
    return v.parse(schema, JSON.parse(text));
  } catch {
    throw new SnapshotError('damaged', `Line ${line} is damaged.`);
  }
}

function checkHeader(text: string): void {
  const { version } = parseLine(header, text, 1);
  if (version <= HEADER.version) return;
  const message = `It has format ${version}, and this release of Bolide reads format ${HEADER.version}.`;
  throw new SnapshotError('newer', message);
}

function replay(bytes: Buffer, mirror: DatabaseMirror): void {
  let end = bytes.indexOf(NEWLINE);
  checkHeader(bytes.toString('utf8', 0, end < 0 ? bytes.length : end));
  for (let line = 2, start = end + 1; (end = bytes.indexOf(NEWLINE, start)) >= 0; line++, start = end + 1) {
    mirror.apply(parseLine(databaseChanges, bytes.toString('utf8', start, end), line));
  }
}

function* compactLines({ collections }: DatabaseSnapshot): Generator<object> {
  yield HEADER;
  for (const { name: collection, documents, indexes } of collections) {
    yield [{ op: 'indexes', collection, indexes }];
    for (let at = 0; at < documents.length; at += 20) {
      yield documents.slice(at, at + 20).map((document) => ({ op: 'put', collection, document }));
    }
  }
}

/** Gives the number of bytes written. */
function writeLine(file: number, value: object): number {
  const bytes = Buffer.from(`${JSON.stringify(value)}\n`);
  fs.writeFileSync(file, bytes);
  return bytes.length;
}

export class DatabaseFile {
  readonly #path: string;
  readonly #mirror = new DatabaseMirror();
  #file: number | null = null;
  /** The bytes that may be added before the next compaction. */
  #room = 0;
  #flush: NodeJS.Timeout | null = null;

  /** Throws a `SnapshotError`, and leaves the file as it is, if that cannot be opened. */
  constructor(path: string) {
    this.#path = path;
    if (fs.existsSync(path)) replay(fs.readFileSync(path), this.#mirror);
    this.#compact();
  }

  snapshot(): DatabaseSnapshot {
    return this.#mirror.snapshot();
  }

  /** Once it returns, the changes outlive this process. After it has thrown, only `close` may be called. */
  write(changes: DatabaseChange[]): void {
    this.#room -= writeLine(this.#file!, changes);
    this.#mirror.apply(changes);
    if (this.#room < 0) this.#compact();
    this.#flush ??= setTimeout(() => {
      this.#flush = null;
      fs.fdatasync(this.#file!, () => undefined);
    }, FLUSH_MS);
  }

  close(): void {
    if (this.#file === null) return;
    if (this.#flush) {
      clearTimeout(this.#flush);
      fs.fdatasyncSync(this.#file);
    }
    fs.closeSync(this.#file);
    this.#file = this.#flush = null;
  }

  #compact(): void {
    const draft = `${this.#path}.new`;
    const file = fs.openSync(draft, 'w', 0o600);
    let size = 0;
    try {
      for (const line of compactLines(this.snapshot())) size += writeLine(file, line);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    this.close();
    fs.renameSync(draft, this.#path);
    this.#file = fs.openSync(this.#path, 'a');
    this.#room = Math.max(size, SMALLEST_COMPACTED);
  }
}
