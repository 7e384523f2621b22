import { choose, valuesIn } from '../helpers.js';

export default [
  {
    name: 'The cache holds only the chosen shower’s sightings',
    async check({ a, expect }) {
      const cached = () => valuesIn(a, 'sightings', 'showerId');
      expect(await cached(), 'The showers with sightings in the cache, at first').toEqual(['perseids']);
      for (const name of ['Geminids', 'Orionids']) {
        await choose(a, name);
        expect(await cached(), `The showers with sightings in the cache, after choosing the ${name}`).toEqual(
          [name.toLowerCase()],
        );
      }
    },
  },
];
