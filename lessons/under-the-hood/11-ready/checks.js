export default [
  {
    name: 'The page says “Loading…” until the server is ready, and no longer',
    async check({ a, server, expect, eventually }) {
      const page = a.locator('main');
      await a.hold();
      await a.reload();
      await eventually(() => expect(page, 'The page, before any data').toHaveText('Loading…'));
      await a.release();
      await expect(a.locator('.chip'), 'The showers, after `ready`').toHaveCount(4);
      await server.evaluate(() => Mongo.getCollection('showers').removeAsync({}));
      await expect(page, 'The page, when there really are none').toHaveText('No showers tonight.');
    },
  },
];
