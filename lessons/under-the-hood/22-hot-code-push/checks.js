export default [
  {
    name: 'A half-written note survives a hot code push',
    async check({ a, hotCodePush, expect }) {
      await a.locator('textarea').fill('Green, and very');
      await hotCodePush();
      await expect(a.locator('textarea'), 'The note, after a push').toHaveValue('Green, and very');
    },
  },
];
