/** What every engine promises. `contract.spec.ts` runs it on all three, and `service.live.ts` on the live service. */
import { expect } from '@playwright/test';

const TEXT = 'naïve ☄️ 流星\r\n\u001b[2J @up:0:e30=.';

const app = (more = '') => ({
  '.meteor/packages': 'meteor-base\nmongo\ninsecure\n',
  'private/motto.txt': 'Ad astra ☄️',
  'server/main.js': `globalThis.Notes = new Mongo.Collection('notes');
    Meteor.publish('notes', () => Notes.find());
    Meteor.methods({ add: (_id, text) => Notes.insertAsync({ _id, text }) });
    ${more}`,
});

/** A rig whose engine is in the page. */
export async function pageRig(page, kind) {
  await page.goto('/');
  await page.waitForFunction(() => window.harness);
  await page.evaluate((kind) => harness.openRig(kind), kind);
  const method =
    (name) =>
    (...values) =>
      page.evaluate(([name, values]) => rig[name](...values), [name, values]);
  return new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : method(name)) });
}

/** `test` has a `rig` fixture. */
export function engineContract(test, kind) {
  test('serves DDP and the control channel, with text of any kind and size intact', async ({ rig }) => {
    expect(await rig.kind()).toBe(kind);
    const startUp = `Meteor.startup(async () => console.warn(Meteor.settings.word, await Assets.getTextAsync('motto.txt')));`;
    expect(await rig.start(app(startUp), { word: TEXT })).toBe(true);
    // On the user's own machine the console is Node's, and a warning is some lines on stderr.
    const warning = `${TEXT} Ad astra ☄️`;
    await expect
      .poll(() => rig.heard('log'))
      .toEqual(
        kind === 'node'
          ? warning.split('\r\n').map((text) => ({ level: 'error', text }))
          : [{ level: 'warn', text: warning }],
      );

    const [writer, reader] = [await rig.connect(), await rig.connect()];
    await rig.subscribe(reader.id, 'notes');
    const text = TEXT.repeat(5000);
    expect(await rig.call(writer.id, 'add', 'a', text)).toMatchObject({ result: 'a' });
    await expect
      .poll(() => rig.frames(reader.id))
      .toContainEqual({ msg: 'added', collection: 'notes', id: 'a', fields: { text } });
    await expect.poll(() => rig.documents()).toEqual([{ _id: 'a', text }]);

    await rig.call(writer.id, '/notes/insert', { _id: 'b' });
    await expect
      .poll(() => rig.heard('notice'))
      .toMatchObject([{ kind: 'insecure-write', session: writer.session }]);
    expect(
      await rig.control('evaluate', `${JSON.stringify(text)}.length + await Notes.find().countAsync()`),
    ).toMatchObject({ value: text.length + 2 });
    expect(await rig.control('evaluate', 'nope')).toEqual({
      ok: false,
      text: 'ReferenceError: nope is not defined',
    });
    expect(await rig.control('mongo', 'db.notes.aggregate([{ $count: "total" }])')).toBe('[ { total: 2 } ]');
    expect(await rig.control('definitions')).toContainEqual({
      kind: 'publication',
      name: 'notes',
      place: expect.objectContaining({ path: 'server/main.js', line: 2 }),
    });
    expect(await rig.control('subscriptions', reader.session)).toMatchObject([
      { name: 'notes', documents: [{ id: 'a' }, { id: 'b' }] },
    ]);
  });

  test("knows each method's user across await, and hears of a closed connection", async ({ rig }) => {
    await rig.start(
      app(`const arrivals = [];
      Meteor.onConnection((connection) => connection.onClose(() => console.log('closed', connection.id)));
      Meteor.methods({
        async be(id) { await this.setUserId(id); },
        async who() {
          await new Promise((go) => arrivals.push(go) === 2 && arrivals.forEach((each) => each()));
          await new Promise((done) => setTimeout(done));
          return DDP._CurrentMethodInvocation.get().userId;
        },
      });`),
    );
    const [one, other] = [await rig.connect(), await rig.connect()];
    await rig.call(one.id, 'be', 'one');
    await rig.call(other.id, 'be', 'other');
    expect(await Promise.all([rig.call(one.id, 'who'), rig.call(other.id, 'who')])).toMatchObject([
      { result: 'one' },
      { result: 'other' },
    ]);
    await rig.close(one.id);
    await expect.poll(() => rig.heard('log')).toEqual([{ level: 'log', text: `closed ${one.session}` }]);
  });

  test('a new start replaces the server, even one that failed or is stuck, and no write is lost', async ({
    rig,
  }) => {
    await rig.start(
      app(
        `globalThis.first = true; Meteor.methods({ stick() { console.log('stuck'); eval('for (;;);'); } });`,
      ),
    );
    const old = await rig.connect();
    await rig.call(old.id, 'add', 'a', 'kept');
    const stuck = rig.call(old.id, 'stick');
    await expect.poll(() => rig.heard('log')).toMatchObject([{ text: 'stuck' }]);

    expect(await rig.start(app('null.length;'))).toBe(false);
    expect(await stuck).toBe('closed');
    expect(await rig.heard('problem')).toMatchObject([
      { kind: 'thrown', side: 'server', place: { path: 'server/main.js', line: 4 } },
    ]);
    await expect(rig.connect()).rejects.toThrow(/not running/);

    expect(await rig.start(app(`Promise.reject(new Error('Nobody caught this.'));`))).toBe(true);
    await expect
      .poll(async () => (await rig.heard('problem')).at(-1).message)
      .toContain('Nobody caught this.');
    expect(
      await rig.control('evaluate', `['first' in globalThis, await Notes.findOneAsync()]`),
    ).toMatchObject({ value: [false, { _id: 'a', text: 'kept' }] });

    const { id } = await rig.connect();
    await rig.dispose();
    await expect.poll(() => rig.isClosed(id)).toBe(true);
  });
}
