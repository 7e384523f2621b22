export default [
  {
    name: 'A job appears, makes progress and goes, in every client',
    async check({ a, b, expect, eventually }) {
      const sent = async (msg) => (await b.frames({ msg, collection: 'jobs' }))[0];
      await expect(b.locator('.jobs'), 'The queue, once its subscription is ready').toHaveText(
        'Nothing to do.',
      );
      await a.locator('.queue').click();
      for (const msg of ['added', 'changed', 'removed']) {
        await eventually(async () =>
          expect(await sent(msg), `The job’s \`${msg}\` frame, in another client`).toExist(),
        );
      }
    },
  },
];
