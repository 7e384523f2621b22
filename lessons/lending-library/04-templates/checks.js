export default [
  {
    name: 'There is a template named `categories`',
    async check({ a, expect }) {
      const names = await a.evaluate(() =>
        Object.keys(Template).filter((name) => Template[name] instanceof Template && name !== 'body'),
      );
      expect(
        names.filter((name) => !name.startsWith('_')),
        'Your templates',
      ).toContain('categories');
    },
  },
  {
    name: 'The page includes it',
    async check({ a, expect }) {
      const drawn = await a.evaluate(() =>
        [...document.querySelectorAll('body *')].some((element) => {
          let view = Blaze.getView(element);
          while (view && view.name !== 'Template.categories') view = view.parentView;
          return Boolean(view);
        }),
      );
      expect.that(drawn, { saw: 'nothing drawn by `categories`', wanted: 'its heading on the page' });
    },
  },
];
