/** Apps on disk for `bolide run`, and npm's DDP clients to talk to them. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import SimpleDDP from 'simpleddp';
import { WebSocket } from 'ws';
import { startBolide } from '../support/bolide.ts';
import { test as base } from '../support/test.ts';

export { expect } from '../support/test.ts';

export const PACKAGES = 'meteor-base\nmongo\necmascript\nblaze-html-templates\nsession\ncheck\n';

export const NOTES_SERVER = `
  const Notes = new Mongo.Collection('notes');
  Meteor.publish('notes', () => Notes.find());
  Meteor.methods({
    add: (note) => Notes.insertAsync(note),
    ids: () => Notes.find().mapAsync(({ _id }) => _id),
    refuse() { throw new Meteor.Error('refused', 'Not today'); },
  });`;

export const test = base.extend({
  /** Gives a function that writes an app into a folder of its own. All that it starts ends with the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  makeApp: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'bolide-run-'));
    const stops = [];
    await use((files, name = 'app') => {
      const folder = join(root, name);
      const write = (more) => {
        for (const [path, content] of Object.entries(more)) {
          mkdirSync(dirname(join(folder, path)), { recursive: true });
          writeFileSync(join(folder, path), content);
        }
      };
      write({ '.meteor/packages': PACKAGES, ...files });
      const run = async (...args) => {
        const running = await startBolide(['run', folder, '--port', '0', ...args]);
        stops.push(running.stop);
        const socketUrl = `${running.url.replace('http', 'ws')}websocket`;
        const connect = async () => {
          const client = new SimpleDDP({
            endpoint: socketUrl,
            SocketConstructor: WebSocket,
            reconnectInterval: 50,
          });
          stops.push(() => void client.disconnect());
          await client.connect();
          return client;
        };
        return { ...running, socketUrl, connect };
      };
      return { folder, write, run };
    });
    for (const stop of stops.reverse()) await stop();
    rmSync(root, { recursive: true, force: true });
  },
});

/** Sends the path as it is, where `fetch` would tidy it. */
export function getRaw(url, path) {
  return new Promise((resolve, reject) => {
    const { hostname, port } = new URL(url);
    get({ hostname, port, path }, async (response) =>
      resolve(Buffer.concat(await response.toArray()).toString()),
    ).on('error', reject);
  });
}
