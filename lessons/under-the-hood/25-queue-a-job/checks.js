export default [
  {
    name: 'The method answers before the job is done, and the job still finishes',
    async check({ server, expect, eventually }) {
      // Asked on the server, so that a slow connection cannot let the job win the race.
      const finished = await server.evaluate(async () => {
        await Meteor.callAsync('jobs.queue', 'Perseids');
        return Mongo.getCollection('results').find().countAsync();
      });
      expect.that(finished === 0, {
        saw: 'an answer only after the job had finished',
        wanted: 'one at once',
      });
      await eventually(async () =>
        expect((await server.documents('results'))[0], 'The job’s result').toExist(),
      );
    },
  },
];
