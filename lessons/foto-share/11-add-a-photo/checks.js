import { callByHand, expectRefusal, signInAs } from '../helpers.js';

/** Chooses a file as a visitor would. */
async function chooseFile() {
  const canvas = new OffscreenCanvas(40, 30);
  canvas.getContext('2d').fillRect(0, 0, 20, 30);
  const chosen = new DataTransfer();
  chosen.items.add(new File([await canvas.convertToBlob()], 'Garden.png', { type: 'image/png' }));
  const input = document.querySelector('.add input');
  input.files = chosen.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

export default [
  {
    name: 'A user can add a photo, but only a small JPEG with a short title',
    async check({ a, server, expect, eventually }) {
      const { thumb } = (await server.documents('photos'))[0];
      const refuses = async (what, ...values) =>
        expectRefusal(expect, await callByHand(a, 'photos.add', ...values), `The answer to ${what}`);

      await refuses('a stranger', 'Mine', thumb, thumb);
      const owner = await signInAs(a, 'coast');
      await refuses('a title of 1,000 letters', 'x'.repeat(1000), thumb, thumb);
      await refuses('an `image` that is no data URL', 'Mine', '/spy.jpg', thumb);
      await refuses('an `image` of 600 kB', 'Mine', thumb.padEnd(600_000, 'A'), thumb);
      await refuses('a `thumb` of 100 kB', 'Mine', thumb, thumb.padEnd(100_000, 'A'));
      expect((await server.documents('photos')).length, 'The number of photos after those calls').toBe(6);

      await a.evaluate(chooseFile);
      await eventually(async () => {
        const added = (await server.documents('photos')).find(({ title }) => title === 'Garden');
        expect(added && { owner: added.owner, shared: added.shared }, 'The photo that coast chose').toEqual({
          owner,
          shared: false,
        });
      });
    },
  },
];
