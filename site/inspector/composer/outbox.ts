/** Sends hand-written frames: as a client, or on a bare connection that has no Meteor client behind it. */
import type { ClientId, Network } from '../../../runtime/engines/network.ts';
import { readMessage } from '../model/message.ts';
import { clientName } from '../model/text.ts';
import { CONNECT } from './templates.ts';

export const isBare = (client: ClientId): boolean => /^Bare \d+$/.test(client);

/** Opens a bare connection, and returns its name. It answers heartbeats, and says nothing else unbidden. */
async function openBare(network: Network): Promise<ClientId> {
  const taken = network.connections().map(({ client }) => client);
  let number = 1;
  while (taken.includes(`Bare ${number}`)) number++;
  const client = `Bare ${number}`;
  // An earlier connection of this name may have been left offline or on hold.
  network.setConditions(client, { offline: false, hold: false });
  const socket = await network.openBare(client);
  socket.onmessage = (text) => {
    const { kind, body } = readMessage(text.length < 200 ? text : '');
    if (kind === 'ping') socket.send(JSON.stringify({ msg: 'pong', id: body.id }));
  };
  return client;
}

/**
 * Sends `text` as `sender`, or on a new bare connection when that is `''`, and returns who sent it.
 * With `handshake`, a new connection says `connect` first, unless `text` does.
 */
export async function send(network: Network, sender: ClientId, text: string, handshake: boolean) {
  const client = sender || (await openBare(network));
  const own = network.connections().filter((connection) => connection.client === client);
  const connection = own.find(({ server }) => server === 'main') ?? own[0];
  if (!connection) throw new Error(`${clientName(client)} is not connected.`);
  if (!sender && handshake && readMessage(text).kind !== 'connect')
    network.inject(connection.id, JSON.stringify(CONNECT));
  network.inject(connection.id, compact(text));
  return client;
}

/** JSON without the layout that made it easy to edit. Any other text stays as it is. */
function compact(text: string): string {
  if (readMessage(text).kind === 'invalid') return text;
  return text.replace(/"(?:[^"\\]+|\\.)*"|\s+/g, (token) => (token.startsWith('"') ? token : ''));
}
