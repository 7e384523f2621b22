import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { beforeEach, expect, test } from 'vitest';
import fixture from './fixtures/store-v1.json';
import { ProjectStore } from './store.ts';

/** Lays the database out as format 1 does, with none of the store's own code. */
beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  const database = await openDB('bolide-playground', 1, {
    upgrade(created) {
      const projects = created.createObjectStore('projects', { keyPath: 'id' });
      const files = created.createObjectStore('files', { keyPath: ['project', 'path'] });
      created.createObjectStore('peers');
      for (const project of fixture.projects) projects.put(project);
      for (const file of fixture.files)
        files.put(Array.isArray(file.content) ? { ...file, content: Uint8Array.from(file.content) } : file);
    },
  });
  database.close();
});

test('projects of format 1 open whole, the newest first', async () => {
  const store = await ProjectStore.open();
  expect((await store.list()).map(({ name }) => name)).toEqual(['Poll', 'Chat']);
  expect(await store.load('a')).toEqual({
    ...fixture.projects[0],
    peers: [],
    files: new Map([
      ['client/main.js', "console.log('é');\n"],
      ['public/dot.png', Uint8Array.of(0, 255)],
    ]),
  });
});

test('two tabs that edit different files keep both edits', async () => {
  const [one, other] = [await ProjectStore.open(), await ProjectStore.open()];
  await one.save(fixture.projects[0], [['client/main.js', 'one']]);
  await other.save(fixture.projects[0], [
    ['server/main.js', 'other'],
    ['public/dot.png', null],
  ]);
  expect(Object.fromEntries((await one.load('a')).files)).toEqual({
    'client/main.js': 'one',
    'server/main.js': 'other',
  });
});

test('deleting a project leaves the one whose id starts the same', async () => {
  const store = await ProjectStore.open();
  await store.remove('a');
  expect([await store.load('a'), (await store.load('ab')).files.size]).toEqual([null, 1]);
});
