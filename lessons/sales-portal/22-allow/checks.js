import { editFigure, expectNoChange, savedSale, signInAs, update } from '../helpers.js';

export default [
  {
    name: 'The owner can change US Central’s `total`, and nothing else',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      await editFigure(a, 'US Central', '4200');
      expect(
        (await savedSale(server, 'central')).total,
        'US Central on the server, after its owner typed 4200',
      ).toBe(4200);
      const attempts = [
        ['west', 'US Central’s owner changed US West', { total: 1 }],
        ['central', 'the owner changed it along with `total`', { total: 1, row: 9 }],
        ['central', 'the owner gave the region away', { owner: 'someone' }],
      ];
      for (const [id, subject, fields] of attempts) {
        await expectNoChange({ server, expect }, id, subject, () => update(a, id, fields));
      }
    },
  },
  {
    name: 'Nobody else can change a figure, even from the console',
    async check({ a, server, expect }) {
      for (const who of ['a stranger', 'the viewer']) {
        if (who === 'the viewer') await signInAs(a, 'viewer');
        for (const id of ['central', 'west']) {
          await expectNoChange({ server, expect }, id, `a write by ${who}`, () =>
            update(a, id, { total: 1 }),
          );
        }
      }
    },
  },
];
