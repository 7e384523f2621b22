import { signInAs } from '../helpers.js';

export default [
  {
    name: 'Sign in on A, and receive the pictures',
    live: true,
    solve: ({ a }) => signInAs(a, 'coast'),
    async check({ a, expect }) {
      expect((await a.documents('photos')).length, 'The number of photos on A').toBeGreaterThan(0);
    },
  },
  {
    name: 'Reload A, and receive them all again',
    live: true,
    solve: ({ a }) => a.reload(),
    async check({ a, expect }) {
      const sent = await a.frames({ msg: 'added', collection: 'photos', id: 'northern-lights' });
      expect(sent.length, 'The number of times A has been sent Northern lights').toBeGreaterThan(1);
    },
  },
];
