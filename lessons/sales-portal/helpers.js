/** What several of this track's checks do. */

export const regions = ['US East', 'US Central', 'US West', 'Asia Pacific'];

export const row = (client, region) => client.locator('.row', { hasText: region });
export const field = (client) => client.locator('.edit input');

export async function editFigure(client, region, text) {
  await row(client, region).locator('.figure').click();
  await field(client).fill(text);
  await field(client).press('Enter');
}

/** `name` is `central` or `viewer`. Gives the user's id. */
export const signInAs = (client, name) => client.signIn(`${name}@example.com`, 'demo1234');

export const savedSale = async (server, id) =>
  (await server.documents('regional_sales')).find(({ _id }) => _id === id);

/** Writes as someone at the console would, with no help from the page. */
export const update = (client, id, fields) =>
  client.attempt((id, fields) => Sales.updateAsync(id, { $set: fields }), id, fields);

/** The regions that have ever been sent to a client, whatever its page shows. */
export const regionsSentTo = async (client) =>
  (await client.frames({ msg: 'added', collection: 'regional_sales' })).map(
    ({ id, fields }) => fields?.region ?? id,
  );

/** Fails unless the sale on the server is the same after `write` as before. */
export async function expectNoChange({ server, expect }, id, subject, write) {
  const before = await savedSale(server, id);
  await write();
  const after = await savedSale(server, id);
  for (const key of Object.keys({ ...before, ...after })) {
    expect(after?.[key], `\`${key}\` on the server, after ${subject}`).toEqual(before[key]);
  }
}
