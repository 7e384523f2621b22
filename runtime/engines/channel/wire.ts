/** Carries messages of plain data between two places, whole and in order. */
export interface Wire {
  post(message: object): void;
  /** Called once, before any message is expected. */
  listen(receive: (message: unknown) => void): void;
  close(): void;
}

/**
 * A wire over a `MessagePort`. Every built-in that will see the port or its events is taken now, so
 * app code that later patches a prototype is never handed either.
 */
export function portWire(port: MessagePort): Wire {
  const dataOf = Function.prototype.call.bind(
    Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data')!.get!,
  ) as (event: MessageEvent) => unknown;
  const post = port.postMessage.bind(port);
  return {
    post: (message) => post(message),
    listen(receive) {
      port.onmessage = (event) => receive(dataOf(event));
    },
    close: port.close.bind(port),
  };
}
