import { regionsSentTo } from '../helpers.js';

export default [
  {
    name: 'The figures stay on the server',
    async check({ a, server, expect }) {
      expect(await regionsSentTo(a), 'The regions sent to a visitor').toEqual([]);
      expect(await server.documents('regional_sales'), 'The number of regions on the server').toHaveLength(4);
    },
  },
];
