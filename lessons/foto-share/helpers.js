/** What several of this track's checks do. */

/** `name` is `coast` or `peaks`. Gives the user's id. */
export const signInAs = (client, name) => client.signIn(`${name}@example.com`, 'demo1234');

export const caption = (client) => client.locator('.caption h2');
export const shareButton = (client) => client.locator('.share');

export const savedPhoto = async (server, id) =>
  (await server.documents('photos')).find(({ _id }) => _id === id);

/** The photos that have ever been sent on a connection, whatever its page shows. */
export const idsSentTo = async (client) =>
  [...new Set((await client.frames({ msg: 'added', collection: 'photos' })).map(({ id }) => id))].sort();

/** The photos whose full-size picture has ever been sent on a connection. */
export async function imagesSentTo(client) {
  const frames = await client.frames({ collection: 'photos' });
  return [...new Set(frames.filter(({ fields }) => fields?.image).map(({ id }) => id))].sort();
}

/** Sends a `method` or a `sub` with no help from the page or a stub. Gives the error, if there was one. */
export async function sendByHand(client, message) {
  const id = `by hand ${(await client.frames({ direction: 'up' })).length}`;
  await client.send({ ...message, id });
  const [answer] = await client.frames({ id, direction: 'down' });
  return answer?.error;
}

export const callByHand = (client, method, ...params) =>
  sendByHand(client, { msg: 'method', method, params });

/** Fails unless `error` is one that the app meant to throw. */
export function expectRefusal(expect, error, subject) {
  expect.that(error && error.error !== 500, {
    subject,
    saw: error ? `“${error.reason}”` : 'no error',
    wanted: 'a refusal, by `check` or a `Meteor.Error`',
  });
}

/** How many of the pictures that `css` finds the browser can draw. */
export const picturesDrawn = (client, css) =>
  client.evaluate(async (css) => {
    const tries = await Promise.allSettled(
      [...document.querySelectorAll(css)].map((image) => image.decode()),
    );
    return tries.filter(({ status }) => status === 'fulfilled').length;
  }, css);
