import { idsSentTo, imagesSentTo, picturesDrawn, sendByHand, signInAs } from '../helpers.js';

const ask = (client, id) => sendByHand(client, { msg: 'sub', name: 'photo', params: [id] });

export default [
  {
    name: 'Only the photo on show is sent in full',
    async check({ a, expect }) {
      await signInAs(a, 'coast');
      expect(await imagesSentTo(a), 'The pictures sent at first').toEqual(['dunes']);
      await a.locator('.thumb').nth(2).click();
      expect(await imagesSentTo(a), 'The pictures sent after choosing the shared photo').toEqual([
        'dunes',
        'northern-lights',
      ]);
      expect(await picturesDrawn(a, '.full'), 'The number of full pictures in the page').toBe(1);
    },
  },
  {
    name: 'Asking by hand gives away no picture',
    async check({ a, expect }) {
      const error = await ask(a, 'northern-lights');
      expect.that(!/^Subscription .* not found/.test(error?.reason), {
        saw: 'no publication called `photo`',
        wanted: 'one',
      });
      expect(await idsSentTo(a), 'The photos sent to a stranger').toEqual([]);
      await signInAs(a, 'coast');
      await ask(a, 'summit');
      expect(await idsSentTo(a), 'The photos sent to coast, who asked for Summit').not.toContain('summit');
      await ask(a, { $ne: '' });
      expect(await imagesSentTo(a), 'The pictures sent for a selector in place of an id').not.toContain(
        'sailing',
      );
    },
  },
];
