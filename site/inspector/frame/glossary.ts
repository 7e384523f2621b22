/** What each kind of frame is for, in a sentence or two. */
export const GLOSSARY: ReadonlyMap<string, string> = new Map(
  Object.entries({
    connect: 'The first frame of every connection. It names the versions of DDP that the client speaks.',
    connected: 'The handshake is done. The session lasts as long as this connection does.',
    failed: 'The two ends share no version of DDP, so the server closes the connection.',
    ping: 'A heartbeat. An end that gets no pong in time takes the connection for dead.',
    pong: 'The answer to a heartbeat.',
    sub: 'Asks for a publication by name. The client makes up the id, and later frames refer to it.',
    unsub: 'Ends a subscription. The server takes back each document that no other subscription covers.',
    nosub: 'The subscription is over: the client stopped it, or the server did.',
    ready: 'All the first documents have been sent, so ready() turns true. Changes keep coming.',
    added: 'Puts a document into the client’s cache. It does not say which subscription asked for it.',
    changed: 'Carries only the top-level fields that changed, and in “cleared” those that went.',
    removed: 'Takes a document out of the cache. It was deleted, or is no longer published to this client.',
    method: 'Calls a function on the server. Two answers follow, in either order: result and updated.',
    result: 'What the method returned or threw. Its writes travel apart, as data frames.',
    updated: 'Every write of the method has been sent. The client now swaps its stub’s guess for the truth.',
    error: 'The server could not make sense of a frame. A method that throws gives a result instead.',
    invalid: 'A DDP message is a JSON object with a “msg” field. This text is not one.',
  }),
);
