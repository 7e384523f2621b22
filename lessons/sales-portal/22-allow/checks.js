import { editFigure, expectNoChange, expectOnlyOwners, savedSale, signInAs, update } from '../helpers.js';

export default [
  {
    name: 'The owner can change US Central’s `total`, and nothing else about it',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      await editFigure(a, 'US Central', '4200');
      const { total } = await savedSale(server, 'central');
      expect(total, 'US Central on the server, after its owner typed 4200').toBe(4200);
      const attempts = [
        ['the owner changed it along with `total`', () => update(a, 'central', { total: 1, row: 9 })],
        ['the owner gave the region away', () => update(a, 'central', { owner: 'someone' })],
        ['the owner removed the region', () => a.attempt(() => Sales.removeAsync('central'))],
      ];
      for (const [subject, write] of attempts) {
        await expectNoChange({ server, expect }, 'central', subject, write);
      }
    },
  },
  {
    name: 'Nobody else can change a figure, even from the console',
    check: (tools) => expectOnlyOwners(tools, (client, id) => update(client, id, { total: 1 })),
  },
];
