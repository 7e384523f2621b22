import { choose, valuesIn } from '../helpers.js';

export default [
  {
    name: 'The sightings come with their shower’s parent, and no other',
    async check({ a, expect }) {
      await choose(a, 'Orionids');
      expect(await valuesIn(a, 'parents', 'name'), 'The parents in the cache, for the Orionids').toEqual([
        'Halley’s Comet',
      ]);
      expect(await valuesIn(a, 'sightings', 'note'), 'Their sightings').toEqual(['Faint and fast']);
    },
  },
];
