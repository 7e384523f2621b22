/** A wire between two Node processes. Text for many sockets travels as one message, and nothing else waits. */
import type { EventEmitter } from 'node:events';
import type { Wire } from '../channel/wire.ts';

export interface IpcEnd extends EventEmitter {
  send?(message: object, done: (error: Error | null) => void): unknown;
}

/** `end` is a child process, or the child's own `process`. */
export function ipcWire(end: IpcEnd, close: () => void): Wire {
  const send = end.send!.bind(end);
  const { nextTick } = process;
  let batch: object[] = [];

  function flush(): void {
    const messages = batch;
    if (messages.length === 0) return;
    batch = [];
    // It fails when the far end has gone, which its owner hears of by itself.
    send(messages, () => undefined);
  }

  return {
    post(message) {
      batch.push(message);
      if (!('type' in message && message.type === 'text')) flush();
      else if (batch.length === 1) nextTick(flush);
    },
    listen(receive) {
      end.on('message', (messages: unknown) => {
        if (Array.isArray(messages)) for (const message of messages) receive(message);
      });
    },
    close,
  };
}
