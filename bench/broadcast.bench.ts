/** One write, sent to 500 subscribers by `bolide run`, beside a bare `ws` server that sends the same frame. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { startBolide } from '../e2e/support/bolide.ts';
import { packagePath } from '../runtime/cli/paths.ts';
import { median, ratio, type Figure } from './harness.ts';

const SUBSCRIBERS = 500;
const WARM_UP = 30;
const ROUNDS = 150;

const APP = `const Scores = new Mongo.Collection('scores');
await Scores.insertAsync({ _id: 'score', points: -1 });
Meteor.publish('scores', () => Scores.find());
Meteor.methods({ score: (points) => Scores.updateAsync('score', { $set: { points } }) });`;

const BARE_SERVER = `const server = new (require('ws').WebSocketServer)({ host: '127.0.0.1', port: 0 }, () => console.log(server.address().port));
server.on('connection', (socket) => socket.on('message', (data) => {
  const { msg, params } = JSON.parse(data);
  if (msg === 'sub') socket.send('{"msg":"ready"}');
  if (msg !== 'method') return;
  const frame = JSON.stringify({ msg: 'changed', collection: 'scores', id: 'score', fields: { points: params[0] } });
  for (const client of server.clients) client.send(frame);
}));`;

/** Its `write` gives the milliseconds from a method call until the last subscriber has the change. */
async function audienceOf(url: string) {
  let heard = (_text: string): void => undefined;
  const sockets: WebSocket[] = [];
  while (sockets.length < SUBSCRIBERS) {
    const socket = new WebSocket(url).on('message', (data) => {
      const text = String(data);
      if (text.includes('"ping"')) socket.send('{"msg":"pong"}');
      else heard(text);
    });
    sockets.push(socket);
    await once(socket, 'open');
    socket.send('{"msg":"connect","version":"1","support":["1"]}');
    socket.send('{"msg":"sub","id":"1","name":"scores"}');
    await new Promise<void>((ready) => (heard = (text) => void (text.includes('"ready"') && ready())));
  }
  return {
    write: (points: number) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        let left = SUBSCRIBERS;
        heard = (text) => {
          if (text.includes(`"points":${points}}`) && --left === 0) resolve(performance.now() - start);
        };
        sockets[0]!.send(
          JSON.stringify({ msg: 'method', id: String(points), method: 'score', params: [points] }),
        );
      }),
    close: () => sockets.forEach((socket) => socket.terminate()),
  };
}

export async function run(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'bolide-broadcast-'));
  for (const name of ['.meteor', 'server']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, '.meteor/packages'), 'meteor-base\nmongo\necmascript\n');
  writeFileSync(join(folder, 'server/main.js'), APP);
  const app = await startBolide(['run', folder, '--port', '0']);
  const bare = spawn(process.execPath, ['-e', BARE_SERVER], {
    cwd: packagePath('.'),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const barePort = Number(String((await once(bare.stdout, 'data'))[0]));
    const ours = await audienceOf(`${app.url.replace('http', 'ws')}websocket`);
    const floor = await audienceOf(`ws://127.0.0.1:${barePort}/`);
    // They take turns, so that a busy moment slows both.
    const [times, floorTimes]: [number[], number[]] = [[], []];
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      times.push(await ours.write(round));
      floorTimes.push(await floor.write(round));
    }
    ours.close();
    floor.close();
    return [
      ratio(
        'One write sent to 500 subscribers on `bolide run`',
        median(times.slice(WARM_UP)),
        median(floorTimes.slice(WARM_UP)),
        2,
      ),
    ];
  } finally {
    bare.kill();
    await app.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
