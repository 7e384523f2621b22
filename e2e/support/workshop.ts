/** Runs `bolide workshop` on loopback, with its room in a folder of its own. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import WebSocket from 'ws';
import { RoomClient, type RoomClientOptions } from '../../runtime/workshop/client.ts';
import { startBolide, type RunningBolide } from './bolide.ts';

export class Workshop {
  readonly folder = mkdtempSync(join(tmpdir(), 'bolide-workshop-'));
  /** The first start picks a free one, and later starts keep it. */
  port = '0';
  #command: RunningBolide | undefined;
  #clients: RoomClient[] = [];

  get siteUrl(): string {
    return `http://127.0.0.1:${this.port}/`;
  }

  get output(): string {
    return this.#command?.output() ?? '';
  }

  /** The teacher's key, as it was last printed. */
  get key(): string {
    return /teach\/#key=(\w+)/.exec(this.output)?.[1] ?? '';
  }

  async start(...args: string[]): Promise<void> {
    const address = ['--host', '127.0.0.1', '--port', this.port];
    this.#command = await startBolide(['workshop', ...address, ...args], { cwd: this.folder });
    this.port = new URL(this.#command.url).port;
    while (!this.key) await new Promise(setImmediate);
  }

  async kill(): Promise<void> {
    await this.#command?.stop('SIGKILL');
  }

  /** The client that the site's pages use, without a page. */
  connect(options: RoomClientOptions = {}): RoomClient {
    const client = new RoomClient(this.siteUrl, { openSocket: (url) => new WebSocket(url), ...options });
    this.#clients.push(client);
    return client;
  }

  /** Joins as a learner, and signs in. */
  async seat(name: string): Promise<RoomClient> {
    const token = crypto.randomUUID();
    const door = this.connect();
    await door.call('room.join', token, name).finally(() => door.close());
    const client = this.connect({ signIn: ['learner.enter', token] });
    await new Promise<void>((ready) => client.subscribe('learner.seat', [], ready));
    return client;
  }

  async dispose(): Promise<void> {
    for (const client of this.#clients) client.close();
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
