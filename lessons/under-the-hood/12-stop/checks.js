export default [
  {
    name: 'Subscribe to some sightings',
    live: true,
    solve: ({ a }) => a.evaluate(() => void (globalThis.handle = Meteor.subscribe('sightings', 'perseids'))),
    async check({ a, expect }) {
      const [sighting] = [
        ...(await a.documents('sightings')),
        ...(await a.frames({ collection: 'sightings' })),
      ];
      expect(sighting, 'A sighting in the cache').toExist();
    },
  },
  {
    name: 'Stop, and see them leave the cache',
    live: true,
    solve: ({ a }) => a.evaluate(() => handle.stop()),
    async check({ a, expect }) {
      const [frame] = await a.frames({ msg: 'removed', collection: 'sightings' });
      expect(frame, 'A `removed` frame for `sightings`').toExist();
    },
  },
];
