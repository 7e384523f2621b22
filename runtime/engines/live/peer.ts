/** A second app of a lesson: a server with no previews, whose data lasts until the next load. */
import { createBuilder } from '../../build/builder.ts';
import type { LibrarySource } from '../../build/types.ts';
import type { Socket, SourcePlace } from '../../meteor/host.ts';
import type { LogLine, Problem } from '../engine.ts';
import type { PeerApp } from '../live-app.ts';
import { AppServer } from './app-server.ts';
import { readSettings } from './settings.ts';

export interface PeerOwner {
  libraries: LibrarySource;
  dial(from: string, address: string): Promise<Socket>;
  log(line: LogLine): void;
  problem(problem: Problem): void;
}

export class Peer {
  readonly name: string;
  readonly port: number;
  readonly server: AppServer;
  readonly #owner: PeerOwner;
  readonly #built: Promise<void>;
  #disposed = false;

  constructor({ name, port, files }: PeerApp, owner: PeerOwner) {
    this.name = name;
    this.port = port;
    this.#owner = owner;
    this.server = new AppServer(port, owner.libraries, (address) => owner.dial(name, address));
    this.server.on('log', ({ level, text }) => owner.log({ level, text: `[${name}] ${text}` }));
    this.server.on('problem', (problem) => this.#report(problem.kind, problem));
    this.#built = this.#build(files).catch((error: unknown) =>
      this.#report('crash', { message: String(error), place: null }),
    );
  }

  async settled(): Promise<void> {
    await this.#built;
    await this.server.settled();
  }

  dispose(): void {
    this.#disposed = true;
    this.server.dispose();
  }

  async #build(files: PeerApp['files']): Promise<void> {
    const build = await createBuilder().build(files);
    if (this.#disposed) return;
    const { settings, faults } = readSettings(files);
    for (const fault of [...build.diagnostics, ...faults]) {
      if (fault.severity === 'error' && fault.sides.includes('server')) this.#report('build', fault);
    }
    this.server.apply(files, build, settings);
  }

  /** The place goes into the message, since it is not in a file that the learner can open. */
  #report(kind: Problem['kind'], { message, place }: { message: string; place: SourcePlace | null }): void {
    const where = place ? `, ${place.path}:${place.line}` : '';
    this.#owner.problem({
      kind,
      side: 'server',
      message: `In the app "${this.name}"${where}: ${message}`,
      place: null,
    });
  }
}
