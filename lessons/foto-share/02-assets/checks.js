export default [
  {
    name: 'Each photo’s `image` holds the bytes of its file',
    async check({ server, expect }) {
      const photos = await server.documents('photos');
      expect(photos, 'The photos on the server').toHaveLength(6);
      for (const { _id, title, image } of photos) {
        const file = await server.evaluate((id) => Assets.getBinaryAsync(`photos/${id}.jpg`), _id);
        expect.that(image?.$binary === file.$binary, {
          subject: `The \`image\` of ${title}`,
          saw: image === undefined ? 'no such field' : 'something else',
          wanted: `the bytes of \`private/photos/${_id}.jpg\``,
        });
      }
    },
  },
];
