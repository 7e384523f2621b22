import { editFigure, expectOnlyOwners, row, savedSale, sendTotal, signInAs } from '../helpers.js';

export default [
  {
    name: 'The owner’s edit shows at once, and is saved',
    async check({ a, server, expect }) {
      await signInAs(a, 'central');
      await a.hold();
      await editFigure(a, 'US Central', '4200');
      await expect(row(a, 'US Central'), 'The row, before the server has answered').toContainText('$4,200');
      await a.release();
      expect((await savedSale(server, 'central')).total, 'US Central on the server').toBe(4200);
    },
  },
  {
    name: 'Anyone else is refused, even when they skip the stub',
    check: (tools) =>
      expectOnlyOwners(tools, async (client, id, who) => {
        const { error } = await sendTotal(client, id, 1);
        const answer = error?.reason ?? 'no error';
        tools.expect.that(error && !/^Method .* not found/.test(answer), {
          subject: `The server’s answer to ${who}`,
          saw: error ? `“${answer}”` : answer,
          wanted: 'a refusal from your method',
        });
      }),
  },
];
