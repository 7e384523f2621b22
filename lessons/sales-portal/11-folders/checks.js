const rate = '0.035';

export default [
  {
    name: 'The bonus rate is on the server, and is never sent to a browser',
    async check({ server, expect }) {
      expect.that(!(await server.serves(rate)), {
        subject: 'The files that every browser is given',
        saw: `the rate, ${rate}`,
        wanted: 'no trace of it',
      });
      const line = (await server.logs()).find((text) => text.includes(rate));
      expect(line, 'A line about the rate in the server’s log').toExist();
    },
  },
];
