import type { Socket } from '../../meteor/host.ts';
import type { Wire } from '../channel/wire.ts';

/** A wire of JSON text, over a socket. Text that is not JSON is dropped. */
export function socketWire(socket: Socket): Wire {
  return {
    post: (message) => socket.send(JSON.stringify(message)),
    listen(receive) {
      socket.onmessage = (text) => {
        let message: unknown;
        try {
          message = JSON.parse(text);
        } catch {
          return;
        }
        receive(message);
      };
    },
    close: () => socket.close(),
  };
}
