async function clearing(client) {
  const changes = await client.frames({ msg: 'changed', collection: 'showers' });
  return changes.find(({ cleared }) => cleared?.includes('month'));
}

export default [
  {
    name: 'Subscribe to `calendar`, and get only the missing field',
    live: true,
    solve: ({ a }) => a.evaluate(() => void (globalThis.handle = Meteor.subscribe('calendar'))),
    async check({ a, expect }) {
      const shower = (await a.documents('showers')).find(({ month }) => month);
      expect(shower ?? (await clearing(a)), 'A shower with a `month`, in the cache').toExist();
    },
  },
  {
    name: 'Stop, and lose only that field',
    live: true,
    solve: ({ a }) => a.evaluate(() => handle.stop()),
    async check({ a, expect }) {
      expect(await clearing(a), 'A `changed` frame that clears `month`').toExist();
    },
  },
];
