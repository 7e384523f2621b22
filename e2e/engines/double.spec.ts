/** The double really has the traps that the engine is said to survive. */
import { expect, test } from '@playwright/test';
import { packagePath } from '../../runtime/cli/paths.ts';
import { spawnOnTerminal } from '../doubles/terminal.ts';
import { TERMINALS } from '../doubles/traps.ts';

const SCRIPT = `const store = new async_hooks.AsyncLocalStorage();
process.stdin.once('data', (input) => store.run('kept', async () => {
  const before = store.getStore();
  await null;
  console.log(JSON.stringify(['é', String(input).slice(-3), input.length, before, store.getStore()]));
  process.exit();
}));`;

const EXPECTED = {
  harsh: /^x{1024}(\r\n.\[0m){2}\["\uFFFD\uFFFD","x\\n\\n",1026,"kept",null\]\r\n/,
  plain: /^\["\uFFFD\uFFFD","x\\n\\n",2002,"kept",null\]\n$/,
};

for (const [name, traps] of Object.entries(TERMINALS)) {
  test(`the ${name} terminal`, async () => {
    let output = '';
    const owner = { output: (text) => (output += text), exit() {}, listening() {} };
    const command = [process.execPath, '--require', packagePath('e2e/doubles/node-traps.cjs'), '-e', SCRIPT];
    spawnOnTerminal(command, {}, traps, owner).input(`${'x'.repeat(2000)}\r\n`);
    await expect.poll(() => output).toMatch(EXPECTED[name]);
  });
}
