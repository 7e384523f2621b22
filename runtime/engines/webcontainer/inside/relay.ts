/** The entry of the `webcontainer-relay` library: a frame on the server's origin that opens its WebSockets. */
import { Channel } from '../../channel/channel.ts';
import { awaitWire } from '../../channel/handover.ts';
import type { Socket } from '../../../meteor/host.ts';

function join(_address: string, socket: Socket): Promise<void> {
  return new Promise((resolve, reject) => {
    const real = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/websocket`);
    real.onmessage = ({ data }) => socket.send(String(data));
    real.onclose = () => reject(new Error('The connection was refused.'));
    real.onopen = () => {
      socket.onmessage = (text) => real.send(text);
      socket.onclose = () => real.close();
      real.onclose = () => socket.close();
      resolve();
    };
  });
}

awaitWire((wire) => new Channel(wire, { ping: () => undefined }, join));
