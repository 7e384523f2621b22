export default [
  {
    name: 'Subscribe to some sightings',
    live: true,
    solve: ({ a }) => a.evaluate(() => void (globalThis.handle = Meteor.subscribe('sightings', 'perseids'))),
    async check({ a, expect }) {
      const [frame] = await a.frames({ msg: 'added', collection: 'sightings' });
      expect(frame, 'An `added` frame for `sightings`').toExist();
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
