/** The inside of `SandboxFrame.connect`: a frame's or a worker's first message carries its port. */
import { portWire, type Wire } from './wire.ts';

/** Calls `ready` once, with a wire to the page. No other sender is listened to. */
export function awaitWire(ready: (wire: Wire) => void): void {
  const page = typeof parent === 'undefined' ? null : parent;
  addEventListener('message', function take({ source, ports: [port] }) {
    if (source !== page || !port) return;
    removeEventListener('message', take);
    ready(portWire(port));
  });
}
