import { speak } from '../helpers.js';

export default [
  {
    name: 'A watcher lasts as long as its subscription',
    async check({ connect, server, expect, eventually }) {
      const watchers = async () => (await server.logs()).findLast((line) => line.includes('Watchers'));
      const visitor = await speak(connect, { msg: 'sub', id: '1', name: 'jobs', params: [] });
      expect(await watchers(), 'The server’s log, with one subscriber').toContain('Watchers: 1');
      await visitor.close();
      await eventually(async () =>
        expect(await watchers(), 'The server’s log, after that subscriber has gone').toContain('Watchers: 0'),
      );
    },
  },
];
