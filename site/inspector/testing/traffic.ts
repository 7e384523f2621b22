/** A recording, and a way to write traffic into it on a clock that the test moves. */
import { plainLine } from '../model/line.ts';
import { Recording } from '../model/recording.ts';

export function traffic(limits?) {
  const recording = new Recording(0, limits);
  let [now, lastFrame, lastConnection] = [0, 0, 0];

  function connect(client = 'A', server = 'main') {
    const connection = { id: ++lastConnection, client, server };
    recording.write({ type: 'open', connection, at: now });

    /** Sends a frame, and leaves it on its way. */
    function post(direction, message) {
      const text = typeof message === 'string' ? message : JSON.stringify(message);
      const frame = { id: ++lastFrame, connection, direction, text, sentAt: ++now, injected: false };
      recording.write({ type: 'sent', frame });
      return {
        entry: recording.inFlight(frame),
        arrive: () => recording.write({ type: 'delivered', frame, at: now }),
        lose: () => recording.write({ type: 'lost', frame, at: now }),
      };
    }
    const deliver = (direction) => (message) => {
      const { entry, arrive } = post(direction, message);
      arrive();
      return entry;
    };
    return {
      post,
      up: deliver('up'),
      down: deliver('down'),
      link: recording.links.get(connection.id),
      close: () => recording.write({ type: 'close', connection, at: ++now }),
      notice: (notice) => recording.write({ type: 'client', client, notice, at: now }),
    };
  }

  return { recording, connect, wait: (milliseconds) => (now += milliseconds) };
}

export const said = (entry) => plainLine(entry.line);
export const call = (id, method, ...params) => ({ msg: 'method', id, method, params });
export const sub = (id, name, ...params) => ({ msg: 'sub', id, name, params });
export const added = (id, fields = {}, collection = 'sales') => ({ msg: 'added', collection, id, fields });
export const changed = (id, fields) => ({ msg: 'changed', collection: 'sales', id, fields });
