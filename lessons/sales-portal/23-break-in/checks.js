import { savedSale, signInAs, update } from '../helpers.js';

export default [
  {
    name: 'Have a write refused',
    live: true,
    solve: ({ b }) => update(b, 'central', { owner: 'me' }),
    async check({ frames, expect }) {
      const [refusal] = await frames({ msg: 'result', error: { reason: /^Access denied/ } });
      expect(refusal, 'A refusal from the server').toExist();
    },
  },
  {
    name: 'Save a `total` that is not a whole number',
    live: true,
    async solve({ a }) {
      await signInAs(a, 'central');
      await update(a, 'central', { total: 'lots' });
    },
    async check({ server, expect }) {
      const { total } = await savedSale(server, 'central');
      expect.that(!Number.isInteger(total), {
        subject: 'US Central on the server',
        saw: String(total),
        wanted: 'something worse',
      });
    },
  },
];
