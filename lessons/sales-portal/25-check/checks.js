import { expectNoChange, savedSale, sendTotal, signInAs } from '../helpers.js';

export default [
  {
    name: 'The server takes only a whole `total`, from 0 up',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      for (const total of ['lots', 1.5, -1, null]) {
        await expectNoChange({ server, expect }, 'central', `its owner sent \`${total}\``, () =>
          sendTotal(a, 'central', total),
        );
      }
      await sendTotal(a, 'central', 4200);
      expect((await savedSale(server, 'central')).total, 'US Central, after its owner sent 4200').toBe(4200);
    },
  },
  {
    name: 'It takes only a string as the `id`, and only from the owner',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      await expectNoChange({ server, expect }, 'central', 'a selector was sent as the id', () =>
        sendTotal(a, { row: 2 }, 1),
      );
      await expectNoChange({ server, expect }, 'west', 'US Central’s owner changed US West', () =>
        sendTotal(a, 'west', 1),
      );
    },
  },
];
