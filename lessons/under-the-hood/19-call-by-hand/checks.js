import { bareFrames, speak } from '../helpers.js';

const call = (id) => ({ msg: 'method', id: '1', method: 'showers.spot', params: [id] });

/** The answers to calls that were written by hand, on whichever connection. */
async function answers(frames) {
  const calls = [...(await bareFrames(frames, { msg: 'method' })), ...(await frames({ injected: true }))];
  return (await frames({ msg: 'result' })).filter(({ id, client }) =>
    calls.some((each) => each.id === id && each.client === client),
  );
}

export default [
  {
    name: 'Report a meteor by hand',
    live: true,
    solve: ({ connect }) => speak(connect, call('lyrids')),
    async check({ frames, expect }) {
      const answer = (await answers(frames)).find(({ result }) => result);
      expect(answer, 'A `result` with the new tally').toExist();
    },
  },
  {
    name: 'Send a bad argument, and be refused',
    live: true,
    solve: ({ connect }) => speak(connect, call({ seen: { $gt: 0 } })),
    async check({ frames, expect }) {
      const answer = (await answers(frames)).find(({ error }) => error?.error === 400);
      expect(answer, 'A `result` with the error “Match failed”').toExist();
    },
  },
];
