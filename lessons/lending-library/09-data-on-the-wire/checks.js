export default [
  {
    name: 'Make the server send a `changed` frame',
    live: true,
    solve: ({ a }) => a.evaluate(() => lists.updateAsync('tools', { $set: { Category: 'Garden tools' } })),
    async check({ a, expect }) {
      const [frame] = await a.frames({ msg: 'changed', collection: 'lists' });
      expect(frame, 'A `changed` frame for `lists`').toExist();
    },
  },
];
