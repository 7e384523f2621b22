import { signInAs } from '../helpers.js';

export default [
  {
    name: 'Sign in, and receive the pictures',
    live: true,
    solve: ({ a }) => signInAs(a, 'coast'),
    async check({ a, expect }) {
      expect((await a.documents('photos')).length, 'The number of photos on A').toBeGreaterThan(0);
    },
  },
  {
    name: 'Reload, and receive them all again',
    live: true,
    solve: ({ a }) => a.reload(),
    async check({ a, expect }) {
      // A page that loads while signed in logs in again with its token.
      const frames = await a.frames();
      const login = frames.findIndex(({ method, params }) => method === 'login' && params[0].resume);
      const again = login >= 0 && frames.slice(login).some(({ collection }) => collection === 'photos');
      expect.that(again, { saw: 'no photos sent after a reload', wanted: 'all of them' });
    },
  },
];
