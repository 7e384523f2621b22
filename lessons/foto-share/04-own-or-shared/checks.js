import { idsSentTo, signInAs } from '../helpers.js';

export default [
  {
    name: 'Each user is sent their own photos and the shared one',
    async check({ a, b, expect }) {
      await signInAs(a, 'coast');
      expect(await idsSentTo(a), 'The photos sent to coast').toEqual([
        'dunes',
        'lighthouse',
        'northern-lights',
        'sailing',
      ]);
      await signInAs(b, 'peaks');
      expect(await idsSentTo(b), 'The photos sent to peaks').toEqual(['lake', 'northern-lights', 'summit']);
    },
  },
  {
    name: 'Someone who has not signed in is sent none',
    async check({ a, expect }) {
      await a.send({ msg: 'sub', id: 'by hand', name: 'photos', params: [] });
      expect(await idsSentTo(a), 'The photos sent to a stranger who subscribes').toEqual([]);
    },
  },
];
