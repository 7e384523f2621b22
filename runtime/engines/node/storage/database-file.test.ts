import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { DatabaseFile } from './database-file.ts';

const folder = mkdtempSync(join(tmpdir(), 'bolide-database-'));
const path = join(folder, 'database.jsonl');
const fixture = readFileSync(new URL('fixtures/database-v1.jsonl', import.meta.url), 'utf8');
afterAll(() => rmSync(folder, { recursive: true }));

function reopen(work = () => {}) {
  const database = new DatabaseFile(path);
  work(database);
  database.close();
  return database.snapshot().collections;
}

const put = (document) => [{ op: 'put', collection: 'notes', document }];

it('opens format 1, and again once it has compacted it', () => {
  writeFileSync(path, fixture);
  const lists = {
    name: 'lists',
    documents: [{ _id: 'dvds', Category: 'DVDs', lentOn: { $date: 86400000 } }],
    indexes: [{ name: 'Category_1', key: { Category: 1 }, unique: true }],
  };
  expect([reopen(), reopen()]).toEqual([[lists], [lists]]);
});

it.each([1, 2, 20])('drops a last line that lacks %i bytes, and writes on', (missing) => {
  writeFileSync(path, (fixture + `${JSON.stringify(put({ _id: 'torn' }))}\n`).slice(0, -missing));
  writeFileSync(`${path}.new`, 'Half of a compaction');
  reopen((database) => database.write(put({ _id: 'next' })));
  expect(reopen().map(({ documents }) => documents.map(({ _id }) => _id))).toEqual([['dvds'], ['next']]);
});

it.each([
  ['newer', fixture.replace('"version":1', '"version":2')],
  ['damaged', fixture.replace('"op":"put"', '"op":"putt"')],
  ['damaged', 'Something else'],
])('refuses a %s file and leaves it', (reason, text) => {
  writeFileSync(path, text);
  expect(reopen).toThrow(expect.objectContaining({ reason }));
  expect(readFileSync(path, 'utf8')).toBe(text);
});

it('grows with the data, and not with the number of writes', () => {
  rmSync(path, { force: true });
  const text = 'x'.repeat(20_000);
  reopen((database) => {
    for (let n = 0; n < 200; n++) database.write(put({ _id: 'a', n, text }));
  });
  expect(statSync(path).size).toBeLessThan(1_200_000);
  expect(reopen()[0].documents).toEqual([{ _id: 'a', n: 199, text }]);
});
