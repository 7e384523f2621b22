/** A room on loopback, and visitors that write their DDP by hand. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { roomServer } from '../room-server.ts';
import { newRoom, Room } from '../room.ts';
import { serveSockets } from '../sockets.ts';

export const STEPS = ['intro/one', 'intro/two', 'intro/three'];

export const tokenOf = (name) => Buffer.from(name).toString('hex').padEnd(32, 'x').slice(0, 64);

export const report = (fields = {}) => ({
  step: 'intro/one',
  met: 0,
  total: 2,
  hints: 0,
  error: null,
  done: [],
  ...fields,
});

export const code = (text) => ({
  step: 'intro/one',
  files: [['client/main.js', text]],
  deleted: [],
  open: null,
});

/** Stops `Date`, so that no bucket refills and no clock runs until a test says so. */
export function stopTime() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

export async function visit(url, options = {}) {
  const socket = new WebSocket(url, options);
  onTestFinished(() => socket.terminate());
  const frames = [];
  const closed = new Promise((resolve) => socket.on('close', resolve));
  socket.on('message', (data) => frames.push(JSON.parse(String(data))));
  await once(socket, 'open');
  let lastId = 0;
  const send = (frame) => socket.send(JSON.stringify(frame));
  async function ask(frame, isAnswer) {
    const id = String(++lastId);
    send({ ...frame, id });
    for (;;) {
      const answer = frames.findLast((each) => isAnswer(each, id));
      if (answer) return answer;
      await once(socket, 'message');
    }
  }
  send({ msg: 'connect', version: '1', support: ['1'] });
  return {
    socket,
    frames,
    closed,
    send,
    /** Gives the `result` frame. */
    call: (method, ...params) =>
      ask({ msg: 'method', method, params }, (frame, id) => frame.msg === 'result' && frame.id === id),
    /** Gives the `ready` or `nosub` frame. */
    sub: (name, ...params) =>
      ask(
        { msg: 'sub', name, params },
        (frame, id) => frame.subs?.includes(id) || (frame.msg === 'nosub' && frame.id === id),
      ),
    /** Gives every frame, once all that the server has sent so far is in. */
    async heard() {
      await ask({ msg: 'ping' }, (frame, id) => frame.msg === 'pong' && frame.id === id);
      return frames;
    },
  };
}

export async function openRoom() {
  const room = new Room(newRoom(), STEPS);
  const http = createServer();
  serveSockets(http, roomServer(room));
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void http.close());
  const origin = `http://127.0.0.1:${(http.address() as { port: number }).port}`;
  const url = `${origin.replace('http', 'ws')}/room/websocket`;
  return {
    room,
    http,
    origin,
    url,
    async teacher() {
      const visitor = await visit(url);
      await visitor.call('teacher.enter', room.key);
      await visitor.sub('teacher.room');
      return visitor;
    },
    async learner(name) {
      const visitor = await visit(url);
      await visitor.call('room.join', tokenOf(name), name);
      const { result } = await visitor.call('learner.enter', tokenOf(name));
      await visitor.sub('learner.seat');
      return { ...visitor, id: result.id };
    },
  };
}
