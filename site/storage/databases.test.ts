import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { loadDatabase, saveDatabase } from './databases.ts';

test('each step has its own stored data', async () => {
  const data = { version: 1, collections: [{ name: 'lists', documents: [{ _id: 'a' }], indexes: [] }] };
  await saveDatabase('library/one', data);
  expect(await loadDatabase('library/one')).toEqual(data);
  expect(await loadDatabase('library/two')).toBe(null);
});

test('data of a newer format is refused', async () => {
  await saveDatabase('library/later', { version: 2 });
  await expect(loadDatabase('library/later')).rejects.toMatchObject({ reason: 'newer' });
});
