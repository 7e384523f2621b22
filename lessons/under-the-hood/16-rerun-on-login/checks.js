import { valuesIn } from '../helpers.js';

export default [
  {
    name: 'Places reach a client only while it is signed in',
    async check({ a, expect }) {
      const places = async () => (await valuesIn(a, 'sightings', 'place')).filter(Boolean);
      expect(await places(), 'The places in a stranger’s cache').toEqual([]);
      expect((await a.documents('sightings')).length, 'The number of sightings that a stranger gets').toBe(3);
      await a.signIn('member@example.com', 'demo1234');
      expect(await places(), 'The places in a member’s cache').toEqual(['Mill Lane', 'The Ridge']);
      await a.signOut();
      expect(await places(), 'The places left after signing out').toEqual([]);
    },
  },
];
