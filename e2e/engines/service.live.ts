/** The contract, against StackBlitz's own service. It needs the network, so only `npm run test:webcontainer` runs it. */
import { engineContract, pageRig } from './contract.ts';
import { test } from './live.ts';

const online = test.extend({
  rig: async ({ page }, use) => use(await pageRig(page, 'webcontainer')),
});

engineContract(online, 'webcontainer');
