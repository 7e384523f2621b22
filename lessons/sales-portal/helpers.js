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
  expect(after, `${before.region} on the server, after ${subject}`).toExist();
  for (const key of Object.keys({ ...before, ...after })) {
    expect(after[key], `${before.region}’s \`${key}\` on the server, after ${subject}`).toEqual(before[key]);
  }
}

/** Has each person who does not own a region try to `write` to it. `who` names them. */
export async function expectOnlyOwners({ a, server, expect }, write) {
  const outsiders = [
    ['a stranger', null, ['central', 'west']],
    ['the viewer', 'viewer', ['central', 'west']],
    ['the owner of another region', 'central', ['west']],
  ];
  for (const [who, account, ids] of outsiders) {
    if (account) await signInAs(a, account);
    for (const id of ids) {
      await expectNoChange({ server, expect }, id, `a write by ${who}`, () => write(a, id, who));
    }
  }
}

/** Calls the method by a frame written by hand, so that a test made only in the stub does not count. */
export async function sendTotal(client, ...params) {
  const id = `by hand ${(await client.frames({ injected: true })).length}`;
  await client.send({ msg: 'method', id, method: 'sales.setTotal', params });
  const [answer] = await client.frames({ msg: 'result', id });
  return answer;
}
