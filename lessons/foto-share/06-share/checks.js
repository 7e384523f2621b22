import { callByHand, expectRefusal, savedPhoto, shareButton, signInAs } from '../helpers.js';

export default [
  {
    name: 'The owner can share a photo, and anyone else is refused',
    async check({ a, server, expect }) {
      async function steal(who) {
        const error = await callByHand(a, 'photos.share', 'summit', true);
        expect((await savedPhoto(server, 'summit')).shared, `Summit’s \`shared\`, after ${who} asked`).toBe(
          false,
        );
        expectRefusal(expect, error, `The answer to ${who}`);
      }
      await steal('a stranger');
      await signInAs(a, 'coast');
      await steal('coast');
      await shareButton(a).click();
      expect(
        (await savedPhoto(server, 'dunes')).shared,
        'Dunes’s `shared`, after its owner pressed Share',
      ).toBe(true);
    },
  },
  {
    name: 'An unknown id and arguments of the wrong type are refused',
    async check({ a, server, expect }) {
      await signInAs(a, 'coast');
      for (const [what, id, shared] of [
        ['an unknown id', 'nothing', true],
        ['a selector in place of an id', { title: 'Dunes' }, true],
        ['a string in place of `true`', 'dunes', 'yes'],
      ]) {
        expectRefusal(expect, await callByHand(a, 'photos.share', id, shared), `The answer to ${what}`);
      }
      expect((await savedPhoto(server, 'dunes')).shared, 'Dunes’s `shared`, after those calls').toBe(false);
    },
  },
];
