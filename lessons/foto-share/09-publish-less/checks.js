import { idsSentTo, imagesSentTo, picturesDrawn, shareButton, signInAs } from '../helpers.js';

export default [
  {
    name: 'The gallery works, and no `image` is sent',
    async check({ a, expect }) {
      await signInAs(a, 'coast');
      expect(await imagesSentTo(a), 'The photos whose `image` was sent').toEqual([]);
      expect(await idsSentTo(a), 'The photos sent to coast').toHaveLength(4);
      expect(await picturesDrawn(a, '.thumb img'), 'The number of thumbnails that load').toBe(4);
      await expect(a.locator('.caption'), 'The first caption, which needs `title`').toContainText('Dunes');
      await expect(shareButton(a), 'The Share button, which needs `owner`').toBeVisible();
      await shareButton(a).click();
      await expect(shareButton(a), 'The pressed button, which needs `shared`').toHaveText('Unshare');
    },
  },
];
