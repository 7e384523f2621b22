import { expectNoChange, update } from '../helpers.js';

export default [
  {
    name: 'The server refuses writes from clients',
    async check({ a, server, expect }) {
      await expectNoChange({ server, expect }, 'west', 'a write from the console', () =>
        update(a, 'west', { total: 1 }),
      );
      expect(
        await a.attempt(() => Sales.removeAsync('east')),
        'Removing a region from the console',
      ).toBeRefused();
    },
  },
];
