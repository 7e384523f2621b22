/** One client's way to a server, in memory. A test can watch its frames, hold them, and cut it. */
export class Link {
  /** Every frame that was sent, parsed, with `up` for those from the client. */
  frames = [];
  held = false;
  #server;
  #current = null;

  constructor(server) {
    this.#server = server;
  }

  /** What `new WebSocket` gives the client. */
  openSocket = () => {
    const listeners = { open: [], message: [], close: [], error: [] };
    const fire = (type, event) => listeners[type].forEach((listener) => listener(event));
    const lanes = { up: [], down: [] };
    const carry = (way, deliver) => {
      if (this.#current !== line) return;
      lanes[way].push(deliver);
      setImmediate(() => this.held || this.flush());
    };
    const send = (way, deliver) => (text) => {
      this.frames.push({ ...JSON.parse(text), ...(way === 'up' && { up: true }) });
      carry(way, () => deliver(text));
    };
    const end = () => {
      if (this.#current !== line) return;
      this.#current = null;
      setImmediate(() => (far.onclose?.(), fire('close')));
    };
    const far = { send: send('down', (data) => fire('message', { data })), close: () => carry('down', end) };
    const line = (this.#current = { lanes, end, fire });
    carry('up', () => (this.#server.accept(far), fire('open')));
    return {
      addEventListener: (type, listener) => listeners[type].push(listener),
      send: send('up', (text) => far.onmessage(text)),
      close: end,
    };
  };

  get waiting() {
    return this.#current ? this.#current.lanes.up.length + this.#current.lanes.down.length : 0;
  }

  /** Delivers the oldest frame that is going `up` or `down`. */
  step(way) {
    this.#current?.lanes[way].shift()?.();
  }

  flush() {
    for (const way of ['up', 'down']) while (this.#current?.lanes[way].length) this.step(way);
  }

  release() {
    this.held = false;
    this.flush();
  }

  /** Gives the client text that the server never sent. */
  inject(data) {
    this.#current.fire('message', { data });
  }

  /** Frames on the way are lost. */
  drop() {
    this.#current?.end();
  }

  sent(msg) {
    return this.frames.filter((frame) => frame.msg === msg);
  }
}

/** A connection with no client behind it. `send` gives the frames that the server answers with. */
export function bareConnection(server, peer) {
  const frames = [];
  const socket = { send: (text) => frames.push(JSON.parse(text)), close: () => (wire.closed = true) };
  const wire = {
    closed: false,
    hangUp: () => socket.onclose(),
    async send(...messages) {
      for (const message of messages)
        socket.onmessage(typeof message === 'string' ? message : JSON.stringify(message));
      await new Promise(setImmediate);
      return frames.splice(0);
    },
  };
  server.accept(socket, peer);
  return wire;
}

export async function connected(server, peer) {
  const wire = bareConnection(server, peer);
  await wire.send({ msg: 'connect', version: '1', support: ['1'] });
  return wire;
}

export const method = (id, name, ...params) => ({ msg: 'method', id, method: name, params });

export const sub = (id, name, ...params) => ({ msg: 'sub', id, name, params });
