import { expectNoChange, savedSale, signInAs } from '../helpers.js';

/** Goes straight to the server, so that a test made only in the stub does not count. */
const send = (client, ...params) =>
  client.send({ msg: 'method', id: JSON.stringify(params), method: 'sales.setTotal', params });

export default [
  {
    name: 'The server takes only a whole `total`, from 0 up',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      for (const total of ['lots', 1.5, -1, null]) {
        await expectNoChange({ server, expect }, 'central', `its owner sent \`${total}\``, () =>
          send(a, 'central', total),
        );
      }
      await send(a, 'central', 4200);
      expect((await savedSale(server, 'central')).total, 'US Central, after its owner sent 4200').toBe(4200);
    },
  },
  {
    name: 'It takes only a string as the `id`, and only from the owner',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      await expectNoChange({ server, expect }, 'central', 'a selector was sent as the id', () =>
        send(a, { row: 2 }, 1),
      );
      await expectNoChange({ server, expect }, 'west', 'US Central’s owner changed US West', () =>
        send(a, 'west', 1),
      );
    },
  },
];
