import { idsSentTo, shareButton, signInAs } from '../helpers.js';

export default [
  {
    name: 'Share a photo, and see it on the other phone',
    live: true,
    async solve({ a, b }) {
      await signInAs(a, 'coast');
      await signInAs(b, 'peaks');
      await shareButton(a).click();
    },
    async check({ a, b, frames, expect }) {
      const changes = await frames({ msg: 'changed', collection: 'photos', fields: { shared: true } });
      expect(changes[0], 'A newly shared photo').toExist();
      expect(await idsSentTo(a), 'The photos sent to A').toContain(changes.at(-1).id);
      expect(await idsSentTo(b), 'The photos sent to B').toContain(changes.at(-1).id);
    },
  },
];
