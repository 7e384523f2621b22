/** What several of this track's checks do. */

export const plus = (client) => client.locator('.plus');
export const field = (client) => client.locator('.new-category input');
export const category = (client, name) => client.locator('.category', { hasText: name });
export const item = (client, name) => client.locator('.item', { hasText: name });

export async function addCategory(client, name) {
  await plus(client).click();
  await field(client).fill(name);
  await field(client).press('Enter');
}

/** The names in the server's `lists`. */
export const savedCategories = async (server) =>
  (await server.documents('lists')).map((list) => list.Category);

export const savedItem = async (server, name) =>
  (await server.documents('items')).find((each) => each.name === name);

/** The frames in which a client asked the server for a new category. */
export const insertsBy = (client) => client.frames({ msg: 'method', method: /^\/lists\/insert/ });
