import { expectLiveWeather } from '../helpers.js';

export default [
  {
    name: 'The weather reaches a client that speaks only to our server',
    async check(tools) {
      await expectLiveWeather(tools);
      const direct = await tools.a.frames({ server: 'weather' });
      tools.expect(direct.length, 'The number of frames between the client and the station').toBe(0);
    },
  },
];
