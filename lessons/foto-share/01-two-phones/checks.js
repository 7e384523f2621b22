import { shareButton, signInAs, titlesIn } from '../helpers.js';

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
      const change = (await frames({ msg: 'changed', collection: 'photos', fields: { shared: true } })).at(
        -1,
      );
      expect(change, 'A newly shared photo').toExist();
      const { title } = [...(await a.documents('photos')), ...(await b.documents('photos'))].find(
        ({ _id }) => _id === change.id,
      ) ?? { title: change.id };
      expect(await titlesIn(a), 'The photos on A').toContain(title);
      expect(await titlesIn(b), 'The photos on B').toContain(title);
    },
  },
];
