export default [
  {
    name: 'US Central belongs to `central@example.com`',
    async check({ server, expect }) {
      const users = await server.documents('users');
      const user = users.find(({ emails }) => emails[0].address === 'central@example.com');
      expect(user, 'That account').toExist();
      const owned = (await server.documents('regional_sales')).filter(({ owner }) => owner === user._id);
      expect(
        owned.map(({ region }) => region),
        'The regions whose `owner` is that account’s `_id`',
      ).toEqual(['US Central']);
    },
  },
];
