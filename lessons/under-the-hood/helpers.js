/** What several of this track's checks do. */

export const meteors = (client) => client.locator('.meteor');

export const row = (client, name) => client.locator('.row', { hasText: name });
export const spot = (client, name) => row(client, name).locator('.plus').click();

export const choose = (client, name) => client.locator('.chip', { hasText: name }).click();

/** The different values that a field has in a client's cache of a collection. */
export const valuesIn = async (client, collection, field) =>
  [...new Set((await client.documents(collection)).map((document) => document[field]))].sort();

/** Opens a bare connection, and sends the handshake and then each message. */
export async function speak(connect, ...messages) {
  const bare = await connect();
  for (const message of [{ msg: 'connect', version: '1', support: ['1'] }, ...messages])
    await bare.send(message);
  return bare;
}

/** The frames of connections that have no Meteor client behind them. */
export const bareFrames = async (frames, pattern) =>
  (await frames(pattern)).filter(({ client }) => /^bare/i.test(client));

/** The weather card shows the weather server's figure, and follows it. */
export async function expectLiveWeather({ a, expect, eventually }) {
  await eventually(() => expect(a.locator('.cloud'), 'The cloud cover').toHaveText('20% cloud'));
  await a.locator('.measure').click();
  await eventually(() =>
    expect(a.locator('.cloud'), 'The cloud cover, after Measure').toHaveText('55% cloud'),
  );
}

export async function join(client, name) {
  await client.locator('.join input').fill(name);
  await client.locator('.join input').press('Enter');
}
