export default [
  {
    name: 'Make the server send a `changed` frame',
    live: true,
    solve: ({ a }) => a.evaluate(() => lists.updateAsync('tools', { $set: { Category: 'Garden tools' } })),
    check({ a, expect }) {
      expect(a.frames({ msg: 'changed', collection: 'lists' })[0], 'A `changed` frame for `lists`').toExist();
    },
  },
];
