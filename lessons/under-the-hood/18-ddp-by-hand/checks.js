import { bareFrames, speak } from '../helpers.js';

const sub = { msg: 'sub', id: 'mine', name: 'showers', params: [] };

async function expectOnBare({ frames, expect }, msg) {
  const [frame] = await bareFrames(frames, { msg });
  expect(frame, `A frame of the kind \`${msg}\`, on a bare connection`).toExist();
}

export default [
  {
    name: 'Connect, on a bare connection',
    live: true,
    solve: ({ connect }) => speak(connect),
    check: (tools) => expectOnBare(tools, 'connected'),
  },
  {
    name: 'Subscribe, and be sent documents',
    live: true,
    solve: ({ connect }) => speak(connect, sub),
    check: (tools) => expectOnBare(tools, 'added'),
  },
  {
    name: 'Unsubscribe, and have them taken back',
    live: true,
    solve: ({ connect }) => speak(connect, sub, { msg: 'unsub', id: 'mine' }),
    check: (tools) => expectOnBare(tools, 'removed'),
  },
];
