export default [
  {
    name: 'Chart.js draws on the canvas',
    async check({ a, expect }) {
      const drawn = await a.evaluate(() => Boolean(Chart.getChart(document.querySelector('canvas'))));
      expect.that(drawn, { saw: 'a canvas with no chart', wanted: 'a `Chart` on it' });
    },
  },
  {
    name: 'The chart goes when its template does',
    async check({ a, expect }) {
      const [shown, left] = await a.evaluate(() => {
        const view = Blaze.render(Template.bars, document.body);
        Tracker.flush();
        const shown = Object.keys(Chart.instances).length;
        Blaze.remove(view);
        Tracker.flush();
        return [shown, Object.keys(Chart.instances).length];
      });
      expect(shown, 'Charts, with `bars` drawn twice').toBe(2);
      expect(left, 'Charts, after one `bars` was removed').toBe(1);
    },
  },
];
