/**
 * Starts Web Workers from inside a sandboxed frame, so that they share its opaque origin. No app
 * code runs in the frame itself, so it can always end a worker.
 */
import { portWire, type Wire } from '../channel/wire.ts';
import { SandboxFrame } from '../sandbox-frame.ts';

const LAUNCHER = `
const workers = new Map();
const loader = 'onmessage = ({ data }) => { onmessage = null; (0, eval)(data); }';
const url = URL.createObjectURL(new Blob([loader], { type: 'text/javascript' }));
onmessage = ({ source, data: { id, script }, ports }) => {
  if (source !== parent) return;
  if (script) {
    const worker = new Worker(url, { name: 'Meteor server' });
    worker.postMessage(script);
    worker.postMessage(null, ports);
    workers.set(id, worker);
  } else {
    workers.get(id)?.terminate();
    workers.delete(id);
  }
};`;

export class Launcher {
  readonly #frame = new SandboxFrame().hide();
  #lastId = 0;

  constructor() {
    this.#frame.post(LAUNCHER);
  }

  /** Runs `script` in a new worker, and returns a wire to it. Closing the wire ends the worker. */
  launch(script: string): Wire {
    const id = ++this.#lastId;
    const { port1, port2 } = new MessageChannel();
    this.#frame.post({ id, script }, port2);
    const wire = portWire(port1);
    return {
      ...wire,
      close: () => {
        wire.close();
        this.#frame.post({ id });
      },
    };
  }

  dispose(): void {
    this.#frame.remove();
  }
}
