import { regions, regionsSentTo, row, signInAs } from '../helpers.js';

export default [
  {
    name: '`owner` is in no frame',
    async check({ a, expect }) {
      await signInAs(a, 'viewer');
      const frames = await a.frames({ collection: 'regional_sales' });
      expect(
        frames.find(({ id }) => id === 'central'),
        'A frame for US Central',
      ).toExist();
      const fields = new Set(frames.flatMap((frame) => Object.keys(frame.fields ?? {})));
      expect([...fields], 'The fields sent to the viewer').not.toContain('owner');
    },
  },
  {
    name: 'Signed-in users, and only they, still get the table in its order',
    async check({ a, expect }) {
      expect(await regionsSentTo(a), 'The regions sent to a stranger').toEqual([]);
      await signInAs(a, 'viewer');
      await expect(a.locator('.row th'), 'The rows').toHaveText(regions);
      await expect(row(a, 'US East'), 'The row for US East').toContainText('$2,032,333');
    },
  },
];
