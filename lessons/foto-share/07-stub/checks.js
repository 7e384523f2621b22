import { savedPhoto, shareButton, signInAs } from '../helpers.js';

export default [
  {
    name: 'The button changes before the server has answered',
    async check({ a, server, expect }) {
      await signInAs(a, 'coast');
      await a.hold();
      await shareButton(a).click();
      await expect(shareButton(a), 'The button, while the call is on its way').toHaveText('Unshare');
      await a.release();
      expect((await savedPhoto(server, 'dunes')).shared, 'Dunes’s `shared` on the server').toBe(true);
      expect(
        await a.call('photos.share', 'northern-lights', false),
        'Unsharing someone else’s photo',
      ).toBeRefused();
      expect(await a.documents('photos'), 'The cache, after that refusal').toContain({
        _id: 'northern-lights',
        shared: true,
      });
    },
  },
];
