const mentions = (lines) => lines.find((line) => line.includes('0.035'));

export default [
  {
    name: 'The bonus rate is on the server, and is never sent to a browser',
    async check({ a, server, expect }) {
      expect(mentions(await a.logs()), 'The rate in a client’s console').not.toExist();
      const answer = await a.attempt("import('/bonus.js').then(() => 'sent')");
      expect.that(answer.error, {
        saw: '`bonus.js` among the client’s files',
        wanted: 'it on the server alone',
      });
      expect(mentions(await server.logs()), 'The rate in the server’s log').toExist();
    },
  },
];
