import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { runBolide } from './support/bolide.ts';
import { writeFolder } from './support/folders.ts';
import { test } from './support/workshop-test.ts';

const report = (hints) => ({
  step: 'lending-library/welcome',
  met: 0,
  total: 0,
  hints,
  error: null,
  done: [],
});

async function learnersOf(workshop) {
  const teacher = workshop.connect({ signIn: ['teacher.enter', workshop.key] });
  let learners = [];
  teacher.mirror('learners', (all) => (learners = [...all.values()]));
  await new Promise((ready) => teacher.subscribe('teacher.room', [], ready));
  return learners;
}

test('a room killed in mid-write keeps its key and all that it had confirmed', async ({ workshop }) => {
  await workshop.start();
  const { key } = workshop;
  const clients = await Promise.all(['Ada', 'Ben', 'Cy'].map((name) => workshop.seat(name)));
  const confirmed = [0, 0, 0];
  await new Promise((midway) => {
    for (let hints = 1; hints <= 30; hints++) {
      for (const [index, client] of clients.entries()) {
        const note = () => (confirmed[index] = hints) === 10 && midway(null);
        client.call('learner.report', report(hints)).then(note, () => {});
      }
    }
  });
  await workshop.kill();
  for (const client of clients) client.close();

  await workshop.start();
  expect(workshop.key).toBe(key);
  await expect.poll(() => workshop.output).toContain('goes on, with 3 learners');
  const stored = (await learnersOf(workshop)).sort((a, b) => a.name.localeCompare(b.name));
  for (const [index, { hints }] of stored.entries()) expect(hints).toBeGreaterThanOrEqual(confirmed[index]);
  expect(stored.map(({ name }) => name)).toEqual(['Ada', 'Ben', 'Cy']);
});

test('a room is one process’s, is not served, and is set aside by --new', async ({ workshop }) => {
  await workshop.start();
  const { key, folder: cwd } = workshop;
  (await workshop.seat('Ada')).close();
  const second = await runBolide(['workshop', '--host', '127.0.0.1', '--port', '0', '--new'], { cwd });
  expect(second).toEqual({ code: 1, output: expect.stringContaining('is in use by another') });
  expect((await fetch(`${workshop.siteUrl}bolide-room.jsonl`)).status).toBe(404);
  expect(await (await fetch(`${workshop.siteUrl}teach/`)).text()).not.toContain(key);

  await workshop.kill();
  await workshop.start('--new');
  expect(workshop.key).not.toBe(key);
  expect(await learnersOf(workshop)).toEqual([]);
  expect(readFileSync(join(cwd, 'bolide-room-1.jsonl'), 'utf8')).toContain('"Ada"');
});

test('--lessons opens a room on the teacher’s own course', async ({ workshop }) => {
  writeFolder(workshop.folder, {
    'mine/course.yaml': 'title: My course\n',
    'mine/intro/track.yaml': 'title: Intro\nsummary: One step.\norder: 1\n',
    'mine/intro/01-hello/lesson.md': '---\ntitle: Hello\n---\n\nRead this.\n',
    'mine/intro/01-hello/start/client/main.html': '<body><h1>Hello</h1></body>\n',
  });
  await workshop.start('--lessons', 'mine');
  const ada = await workshop.seat('Ada');
  await expect(ada.call('learner.report', report(0))).rejects.toThrow('no such step');
  await ada.call('learner.report', { ...report(0), step: 'intro/hello' });
  expect(await learnersOf(workshop)).toMatchObject([{ step: 'intro/hello' }]);
});
