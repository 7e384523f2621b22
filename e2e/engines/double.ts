/** The fixtures of a test that uses WebContainers. */
import { installDouble } from '../doubles/host.ts';
import { TERMINALS } from '../doubles/traps.ts';

export const doubleFixtures = {
  /** With `null` there is no double, and the page loads StackBlitz's own library. */
  traps: [TERMINALS.harsh, { option: true }],
  double: [
    async ({ context, traps }, use) => {
      const double = traps && (await installDouble(context, traps));
      await use(double);
      await double?.close();
    },
    { auto: true },
  ],
};
