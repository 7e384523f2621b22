/** The server's end of a socket, in messages. Sending never throws, and nothing is sent once it has closed. */
import { FrameError, readFrame, writeFrame, type Message } from '../ddp-common/frames.ts';
import type { Socket } from '../host.ts';

export class Line {
  readonly #socket: Socket;
  readonly #onClose: () => void;
  #open = true;

  constructor(socket: Socket, onMessage: (message: Message) => void, onClose: () => void) {
    this.#socket = socket;
    this.#onClose = onClose;
    socket.onclose = () => this.#end();
    socket.onmessage = (text) => {
      const message = this.#open && this.#read(text);
      if (message) onMessage(message);
    };
  }

  readonly sendText = (text: string): void => {
    if (this.#open) this.#socket.send(text);
  };

  send(message: Message): void {
    try {
      this.sendText(writeFrame(message));
    } catch (error) {
      // An answer that echoes a frame near a limit can itself be past the limit.
      this.sendText(
        writeFrame({ msg: 'error', reason: error instanceof FrameError ? error.message : 'Bad request' }),
      );
    }
  }

  refuse(reason: string, offendingMessage?: Message): void {
    this.send({ msg: 'error', reason, offendingMessage });
  }

  close(): void {
    if (!this.#open) return;
    this.#end();
    this.#socket.close();
  }

  #read(text: string): Message | undefined {
    try {
      return readFrame(text);
    } catch (error) {
      this.refuse((error as FrameError).message);
      return undefined;
    }
  }

  #end(): void {
    if (!this.#open) return;
    this.#open = false;
    this.#onClose();
  }
}
