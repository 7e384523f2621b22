const changes = (client) => client.frames({ msg: 'changed', collection: 'showers' });

export default [
  {
    name: 'Subscribe to `calendar`, and get only the missing field',
    live: true,
    solve: ({ a }) => a.evaluate(() => void (globalThis.handle = Meteor.subscribe('calendar'))),
    async check({ a, expect }) {
      const frame = (await changes(a)).find(({ fields }) => fields?.month);
      expect(frame, 'A `changed` frame that brings `month`').toExist();
    },
  },
  {
    name: 'Stop, and lose only that field',
    live: true,
    solve: ({ a }) => a.evaluate(() => handle.stop()),
    async check({ a, expect }) {
      const frame = (await changes(a)).find(({ cleared }) => cleared?.includes('month'));
      expect(frame, 'A `changed` frame that clears `month`').toExist();
    },
  },
];
