/** What an app finds in a preview: an address, files, storage, a console and the focus. */
import { expect, NOTES, test } from './live.ts';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"/>`;

test('two clients share data through the tap, which delays it and takes them offline', async ({
  live,
  page,
}) => {
  await live.open({}, { clients: ['A', 'B'] });
  await live.client(`await Notes.insertAsync({ text: 'first' })`);
  await expect(live.frame('B').getByRole('listitem')).toHaveText(['first']);
  const kinds = await page.evaluate(() =>
    seen.frames.filter((f) => f.connection.client === 'A').map((f) => JSON.parse(f.text).msg),
  );
  expect(kinds).toEqual(
    expect.arrayContaining(['connect', 'connected', 'method', 'added', 'result', 'updated']),
  );

  await page.evaluate(() => app.network.setConditions('A', { offline: true }));
  await expect
    .poll(() => live.client(`[navigator.onLine, Meteor.status().status, Meteor.status().retryCount > 2]`))
    .toEqual([false, 'waiting', true]);
  await live.client(`void Notes.insertAsync({ text: 'second' })`);
  await expect(live.frame('A').getByRole('listitem')).toHaveText(['first', 'second']);
  await expect(live.frame('B').getByRole('listitem')).toHaveText(['first']);
  // With its timers stopped, only the news that it is online can make the client reconnect.
  await live.client(`for (let id = setTimeout(() => {}); id > 0; id--) clearTimeout(id)`);
  await page.evaluate(() => app.network.setConditions('A', { offline: false }));
  await expect(live.frame('B').getByRole('listitem')).toHaveText(['first', 'second']);
});

test('the app lives at localhost:3000, beside its peers, and never touches the network', async ({
  live,
  page,
}) => {
  const requests = [];
  await page.route(/localhost:[34]000/, (route) => (requests.push(route.request().url()), route.abort()));
  const peer = {
    '.meteor/packages': 'meteor-base',
    'server/main.js': `Meteor.methods({ where: () => Meteor.absoluteUrl() }); console.log('up')`,
  };
  await live.open(
    {
      'settings.json': '{ "public": { "open": 1 }, "secret": 2 }',
      'public/a b.svg': svg(11),
      'public/img/b.svg': svg(12),
      'public/data.json': '{ "n": 7 }',
      'public/bytes.bin': [0, 255, 128],
      'public/plugin.js': 'window.plugin = "loaded"',
      'public/css/theme.css': '@import "more.css"; h1 { background: url(../img/b.svg) }',
      'public/css/more.css': '@import "theme.css"; h1 { color: rgb(1, 2, 3) }',
      'client/main.css': 'ul { background: url("/img/b.svg") }',
      'client/head.html': `<head><link rel="stylesheet" href="/css/theme.css"><script src="/plugin.js"></script></head>
        <body><img src="/a b.svg"><img src="img/b.svg?v=2">{{{picture}}}</body>`,
      'client/early.js': `window.pluginAtStart = window.plugin;
        Template.body.helpers({ picture: '<img src="http://localhost:3000/img/b.svg">' });`,
    },
    { peers: [{ name: 'depot', port: 4000, files: peer }] },
  );
  expect(await live.problems()).toEqual([]);
  expect(await live.client(`[Meteor.absoluteUrl(), Meteor.settings, pluginAtStart]`)).toEqual([
    'http://localhost:3000/',
    { public: { open: 1 } },
    'loaded',
  ]);
  expect(await live.server('Meteor.settings.secret')).toBe(2);
  await expect
    .poll(() => live.client(`[...document.images].map((image) => image.naturalWidth)`))
    .toEqual([11, 12, 12]);
  expect(await live.client(`[document.images[0].getAttribute('src'), document.images[0].src]`)).toEqual([
    '/a b.svg',
    'http://localhost:3000/a%20b.svg',
  ]);
  await expect(live.frame().locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await live.client(`document.body.style.backgroundImage = 'url(/img/b.svg)'`);
  for (const name of ['h1', 'ul', 'body'])
    await expect(live.frame().locator(name)).toHaveCSS('background-image', /blob:/);
  const xhr = `await new Promise((done) => { const x = new XMLHttpRequest(); x.open('GET', '/data.json'); x.onload = () => done(x.responseText); x.send() })`;
  expect(await live.client(xhr)).toBe('{ "n": 7 }');

  for (const side of [live.client, live.server]) {
    expect(
      await side(`[...new Uint8Array(await (await fetch(Meteor.absoluteUrl('bytes.bin'))).arrayBuffer())]`),
    ).toEqual([0, 255, 128]);
    expect(await side(`(await fetch(Meteor.absoluteUrl('server/main.js'))).status`)).toBe(404);
    expect(await side(`DDP.connect(Meteor.absoluteUrl()).callAsync('version')`)).toBe(1);
    expect(await side(`DDP.connect('http://localhost:4000').callAsync('where')`)).toBe(
      'http://localhost:4000/',
    );
    const bare = (url) => `new Promise((done) => {
      const socket = new WebSocket('${url}');
      socket.onopen = () => socket.send('{"msg":"connect","version":"1","support":["1"]}');
      socket.onmessage = ({ data }) => JSON.parse(data).msg && done(JSON.parse(data).msg);
      socket.onclose = ({ code }) => done(code);
    })`;
    expect(await side(bare('ws://localhost:3000/websocket'))).toBe('connected');
    expect(await side(bare('ws://localhost:4000/other'))).toBe(1006);
  }
  expect(await live.log('serverLog')).toEqual(['[depot] up']);
  expect(requests).toEqual([]);
});

test('links, forms and reloads leave the preview whole', async ({ live }) => {
  await live.open({
    'client/links.html': `<body><a href="/about" onclick="event.stopPropagation()">About</a> <a href="#end">End</a>
      <form><button>Send</button></form></body>`,
  });
  await live.client(`window.same = true; history.pushState({ n: 1 }, '', '/elsewhere')`);
  expect(await live.client('history.state')).toEqual({ n: 1 });
  await live.frame().getByRole('link', { name: 'About' }).click();
  await live.frame().getByRole('button', { name: 'Send' }).click();
  await live.frame().getByRole('link', { name: 'End' }).click();
  await expect.poll(() => live.client('[window.same, location.hash]')).toEqual([true, '#end']);
  expect(await live.log('clientLog')).toEqual([
    expect.stringContaining('/about was not followed'),
    expect.stringContaining('preventDefault'),
  ]);

  await live.answer('location.reload()');
  await expect.poll(async () => (await live.answer('window.same ?? "new"')).value).toBe('new');
  await expect(live.frame().getByRole('heading')).toHaveText('Notes');
});

test('each client has storage of its own, and an edit keeps it, Session and the data', async ({
  live,
  page,
}) => {
  await live.open({ 'client/main.css': 'h1 { color: rgb(1, 1, 1) }' }, { clients: ['A', 'B'] });
  await live.client(`localStorage.token = 'a'; localStorage.setItem('__proto__', 'data'); sessionStorage.setItem('tab', 1);
    document.cookie = 'c=1; path=/'; Session.set('open', new Date(5)); window.same = true; await Notes.insertAsync({ text: 'kept' })`);
  const state = `[Object.keys(localStorage), localStorage.getItem('__proto__'), sessionStorage.tab ?? null, document.cookie, Session.get('open') ?? null, 'same' in window]`;
  const stored = [['token', '__proto__'], 'data', '1', 'c=1'];
  expect(await live.client(state, 'B')).toEqual([[], null, null, '', null, false]);
  expect((await live.answer(`localStorage.big = 'x'.repeat(6e6)`)).text).toMatch(/QuotaExceededError/);

  await live.edit({ 'client/main.css': 'h1 { color: rgb(2, 2, 2) }' });
  await expect(live.frame().getByRole('heading')).toHaveCSS('color', 'rgb(2, 2, 2)');
  await live.edit({ 'server/main.js': 'Meteor.methods({ version: () => 2 });' });
  expect(await live.client(`Meteor.callAsync('version')`)).toBe(2);
  expect(await live.client(state)).toEqual([...stored, { $date: 5 }, true]);

  await live.server('globalThis.same = true');
  await page.evaluate(() => {
    window.framesInSight = new Set();
    const count = () => framesInSight.add(document.querySelectorAll('iframe[title="Client A"]').length);
    new MutationObserver(count).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await live.edit({ 'client/main.html': NOTES['client/main.html'].replace('Notes', 'Memos') });
  await expect(live.frame().getByRole('heading')).toHaveText('Memos');
  await expect(live.frame().getByRole('listitem')).toHaveText(['kept']);
  expect(await page.evaluate(() => [...framesInSight])).toEqual([1]);
  expect(await live.client(state)).toEqual([...stored, { $date: 5 }, false]);
  expect(await live.server('globalThis.same')).toBe(true);

  await page.evaluate(() => previews.A.reload());
  expect(await live.client(state)).toEqual([...stored, null, false]);
  await live.load({}, { database: null });
  expect(await live.client(state)).toEqual([[], null, null, '', null, false]);
  expect(await live.server('Notes.find().countAsync()')).toBe(0);
});

test("output reaches the site and the browser's console once each, and input is evaluated", async ({
  live,
  page,
}) => {
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  await live.open({
    'lib/hello.js': `console.log('%s says', Meteor.isServer ? 'server' : 'client', { list: [1, 'two'] })`,
  });
  expect(await live.log('clientLog')).toEqual([`client says { list: [ 1, 'two' ] }`]);
  expect(await live.log('serverLog')).toEqual([`server says { list: [ 1, 'two' ] }`]);
  await expect.poll(() => printed.filter((text) => text.includes('says')).length).toBe(2);

  await live.client(`const id = await Notes.insertAsync({ _id: 'n', text: 'hi' })`);
  expect(await live.answer('Notes.findOne(id)')).toEqual({
    ok: true,
    text: `{ _id: 'n', text: 'hi' }`,
    value: { _id: 'n', text: 'hi' },
  });
  expect(await live.answer('document.querySelector("input")')).toEqual({
    ok: true,
    text: '<input aria-label="Note">',
  });
  expect(await live.answer('nope')).toEqual({ ok: false, text: 'ReferenceError: nope is not defined' });
  expect(await page.evaluate(() => app.server.mongo('db.notes.aggregate([{ $count: "total" }])'))).toMatch(
    /total: 1/,
  );
  expect(printed.filter((text) => text.includes('says'))).toHaveLength(2);
});

test('a preview never takes the focus, yet focus works in it', async ({ live, page }) => {
  await page.getByRole('textbox', { name: 'Editor' }).click();
  await live.open({
    'client/grab.html': `<body><input id="auto" autofocus><label>Name <input></label><dialog><button>OK</button></dialog>
      <form><input required><button id="send">Send</button></form><button id="go">Go</button></body>`,
    'client/grab.js': `window.events = [];
      for (const type of ['focusin', 'focusout']) document.addEventListener(type, ({ target }) => events.push(type + ' ' + target.id));
      Meteor.startup(() => { auto.focus(); window.focus(); go.onclick = () => auto.focus(); });`,
  });
  expect(await live.client('[document.activeElement.id, events]')).toEqual(['auto', ['focusin auto']]);
  await live.client(`auto.select(); document.querySelector('label').click(); send.click(); alert('hi');
    const dialog = document.querySelector('dialog'); dialog.showModal(); dialog.close(); auto.blur()`);
  expect(await live.client('[document.activeElement.localName, events]')).toEqual([
    'body',
    ['focusin auto', 'focusout auto'],
  ]);
  await page.keyboard.type('mine');
  await expect(page.getByRole('textbox', { name: 'Editor' })).toHaveValue('mine');

  await live.frame().getByRole('button', { name: 'Go' }).click();
  await page.keyboard.type('theirs');
  await expect(live.frame().locator('#auto')).toHaveValue('theirs');
});
