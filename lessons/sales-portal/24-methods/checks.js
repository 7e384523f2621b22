import { editFigure, expectNoChange, row, savedSale, signInAs } from '../helpers.js';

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
    async check({ a, server, expect }) {
      for (const who of ['a stranger', 'the viewer']) {
        if (who === 'the viewer') await signInAs(a, 'viewer');
        for (const id of ['central', 'west']) {
          const call = { msg: 'method', id: `${who} ${id}`, method: 'sales.setTotal', params: [id, 1] };
          await expectNoChange({ server, expect }, id, `a call by ${who}`, () => a.send(call));
          const [answer] = await a.frames({ msg: 'result', id: call.id });
          expect(answer?.error, `An error in answer to ${who}`).toExist();
          expect(answer.error.reason, `The reason given to ${who}`).not.toContain('not found');
        }
      }
    },
  },
];
