/** Drives one `Engine` by calls of plain data, so that a test can use it alike in a page and on Node. */
import { createBuilder } from '../../runtime/build/builder.ts';
import { DatabaseMirror } from '../../runtime/meteor/mongo/snapshot.ts';

export function createRig(engine) {
  const data = new DatabaseMirror();
  const heard = { log: [], problem: [], notice: [] };
  const connections = [];
  for (const name of Object.keys(heard)) engine.on(name, (event) => heard[name].push(event));
  engine.on('database', (changes) => data.apply(changes));

  /** Sends a frame, and settles with the first that has every field of `wanted`, or with `closed`. */
  function exchange(connection, frame, wanted) {
    const { socket, frames } = connection;
    return new Promise((resolve) => {
      const check = () => {
        const found = frames.find((one) =>
          Object.entries(wanted).every(([key, value]) => one[key] === value),
        );
        if (found || connection.closed) resolve(found ?? 'closed');
      };
      connection.waiting.push(check);
      socket.send(JSON.stringify(frame));
      check();
    });
  }

  return {
    kind: () => engine.kind,
    /** Gives whether it started. It has the data that the last server wrote. */
    async start(texts, settings = {}) {
      const files = new Map(Object.entries(texts));
      const build = await createBuilder().build(files);
      if (!build.server) throw new Error(JSON.stringify(build.diagnostics));
      await engine.stop();
      return engine.start({ files, build, program: build.server, settings, database: data.snapshot() }).then(
        () => true,
        () => false,
      );
    },
    /** Gives the connection's number, and its session. */
    async connect() {
      const connection = { socket: await engine.connect(), frames: [], waiting: [], closed: false };
      const changed = () => connection.waiting.forEach((check) => check());
      connection.socket.onmessage = (text) => (connection.frames.push(JSON.parse(text)), changed());
      connection.socket.onclose = () => ((connection.closed = true), changed());
      const id = connections.push(connection) - 1;
      const { session } = await exchange(
        connection,
        { msg: 'connect', version: '1', support: ['1'] },
        { msg: 'connected' },
      );
      return { id, session };
    },
    call(id, method, ...params) {
      const call = String(connections[id].waiting.length);
      return exchange(
        connections[id],
        { msg: 'method', id: call, method, params },
        { msg: 'result', id: call },
      );
    },
    subscribe: (id, name) => exchange(connections[id], { msg: 'sub', id: name, name }, { msg: 'ready' }),
    close: (id) => connections[id].socket.close(),
    isClosed: (id) => connections[id].closed,
    frames: (id) => connections[id].frames,
    heard: (name) => heard[name],
    documents: () => data.snapshot().collections.flatMap(({ documents }) => documents),
    control: (name, input) => engine.control[name](input),
    dispose: () => engine.dispose(),
  };
}
