import { join } from '../helpers.js';

const names = async (server) => (await server.documents('guests')).map(({ name }) => name);

export default [
  {
    name: 'The server starts, and invites the host',
    async check({ server, expect }) {
      expect(await names(server), 'The guests on the server').toEqual(['The host']);
    },
  },
  {
    name: 'A guest can join, but only once',
    async check({ a, server, expect }) {
      expect(await names(server), 'The guests on the server').toEqual(['The host']);
      await join(a, 'Visitor');
      expect(await names(server), 'The guests, after Visitor joins').toEqual(['The host', 'Visitor']);
      await join(a, 'Visitor');
      await expect(a.locator('.notice'), 'The answer to a second try').toHaveText('Already on the list.');
    },
  },
];
