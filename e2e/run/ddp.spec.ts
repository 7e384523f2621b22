/** `bolide run` as DDP clients meet it: its methods and data, through restarts, crashes and `kill -9`. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import DDPClient from 'ddp';
import { WebSocket } from 'ws';
import { runBolide } from '../support/bolide.ts';
import { expect, NOTES_SERVER, test } from './support.ts';

test('simpleddp and ddp see each other’s writes', async ({ makeApp }) => {
  const running = await makeApp({ 'server/main.js': NOTES_SERVER }).run();
  expect(running.output()).toContain("server code with your user's rights");
  const simple = await running.connect();
  await simple.subscribe('notes').ready();
  const other = new DDPClient({ url: running.socketUrl, autoReconnect: false });
  await promisify(other.connect).call(other);
  await promisify(other.subscribe).call(other, 'notes', []);

  await simple.call('add', { _id: 'a', at: new Date(5) });
  await promisify(other.call).call(other, 'add', [{ _id: 'b' }]);
  await expect
    .poll(() =>
      simple
        .collection('notes')
        .fetch()
        .map(({ id }) => id),
    )
    .toEqual(['a', 'b']);
  await expect.poll(() => Object.keys(other.collections.notes ?? {})).toEqual(['a', 'b']);
  expect(other.collections.notes.a.at).toEqual(new Date(5));
  await expect(simple.call('refuse')).rejects.toMatchObject({ error: 'refused', reason: 'Not today' });
  other.close();
});

test('every acknowledged write outlives kill -9 in mid-write', async ({ makeApp }) => {
  const app = makeApp({ 'server/main.js': NOTES_SERVER });
  const acknowledged = [];
  for (const round of [1, 2]) {
    const running = await app.run();
    const client = await running.connect();
    await new Promise((killed) => {
      for (let n = 0; n < 400; n++) {
        void client.call('add', { text: 'x'.repeat(10_000) }).then((id) => {
          acknowledged.push(id);
          if (n === 120 * round) killed(running.stop('SIGKILL'));
        });
      }
    });
  }
  const client = await (await app.run()).connect();
  const kept = new Set(await client.call('ids'));
  expect(acknowledged.length).toBeGreaterThan(360);
  expect(acknowledged.filter((id) => !kept.has(id))).toEqual([]);
});

test('a database is refused untouched when damaged or in use, and --reset empties it', async ({
  makeApp,
}) => {
  const app = makeApp({ 'server/main.js': NOTES_SERVER });
  const running = await app.run();
  await (await running.connect()).call('add', {});
  const again = () => runBolide(['run', app.folder, '--port', '0']);
  expect(await again()).toEqual({
    code: 1,
    output: expect.stringContaining('Another `bolide run` is serving'),
  });
  await running.stop();

  const path = '.meteor/local/bolide/database.jsonl';
  const damaged = readFileSync(join(app.folder, path), 'utf8').replace('[{', '[');
  app.write({ [path]: damaged });
  expect(await again()).toEqual({ code: 1, output: expect.stringContaining('Line 2 is damaged.') });
  expect(readFileSync(join(app.folder, path), 'utf8')).toBe(damaged);
  expect(await (await (await app.run('--reset')).connect()).call('ids')).toEqual([]);
});

test('an exit, a throw, a failed start and an endless loop leave the command and its data', async ({
  makeApp,
}) => {
  const app = makeApp({
    'server/main.js': NOTES_SERVER,
    'server/faults.js': `Meteor.methods({
      exit() { setTimeout(() => process.exit(3), 20); },
      throwLater() { setTimeout(() => { throw new Error('late'); }); },
      spin() { for (;;) {} },
    });`,
  });
  const running = await app.run();
  const client = await running.connect();
  await client.call('add', { _id: 'a' });
  await client.call('throwLater');
  await expect.poll(running.output).toMatch(/Uncaught Error: late\n.*server\/faults.js:3:/);
  await expect(client.call('spin')).rejects.toMatchObject({ error: 500 });
  await expect.poll(running.output).toMatch(/may be endless.*\n.*server\/faults.js:4:/);
  await client.call('exit');
  await expect.poll(running.output).toMatch(/exited with code 3[^]*Server restarted/);

  app.write({ 'server/faults.js': '\nmissing();' });
  await expect.poll(running.output).toMatch(/missing is not defined\n.*server\/faults.js:2:1/);
  await expect.poll(running.output).toContain('Waiting for a file to change');
  app.write({ 'server/faults.js': '' });
  expect(await (await running.connect()).call('ids')).toEqual(['a']);
});

test('a visitor’s frames never reach the control channel', async ({ makeApp }) => {
  const running = await makeApp({
    'server/main.js': `Meteor.methods({ look() { return [typeof reached, typeof process.send, this.connection.clientAddress]; } });`,
  }).run();
  const socket = new WebSocket(running.socketUrl);
  await once(socket, 'open');
  const call = { type: 'call', id: 1, name: 'evaluate', value: 'reached = true' };
  for (const frame of [call, [call]]) {
    socket.send(JSON.stringify(frame));
    expect(JSON.parse((await once(socket, 'message'))[0]).msg).toBe('error');
  }
  socket.close();
  expect(await (await running.connect()).call('look')).toEqual(['undefined', 'undefined', '127.0.0.1']);
});

test('a server and its page are both clients of a second server', async ({ makeApp, page }) => {
  const other = await makeApp({ 'server/main.js': NOTES_SERVER }, 'other').run();
  const running = await makeApp({
    'both.js': `connection = DDP.connect('${other.url}');
      Notes = new Mongo.Collection('notes', { connection });
      connection.subscribe('notes');`,
    'server/main.js': `Meteor.methods({ seen: () => Notes.find().countAsync(), relay: (note) => connection.callAsync('add', note) });`,
    'client/main.html': '<body>{{#each notes}}<p>{{text}}</p>{{/each}}</body>',
    'client/main.js': 'Template.body.helpers({ notes: () => Notes.find() });',
  }).run();
  await page.goto(running.url);
  const client = await running.connect();
  await client.call('relay', { text: 'From afar' });
  await expect(page.getByRole('paragraph')).toHaveText('From afar');
  await expect.poll(() => client.call('seen')).toBe(1);
});
