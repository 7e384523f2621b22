/** All that a goal's `check` and `solve` are given. `docs/authoring.md` describes each. */
import { Client, frameText } from './client.ts';
import { resembles } from './compare.ts';
import { expect } from './expect.ts';
import { Miss } from './miss.ts';
import { sourceOf, valueOf, WatchedStage, type Script, type Stage } from './stage.ts';

const RETRY_MS = 40;
/** How long an app may do nothing at all before `eventually` gives up on it. */
const SILENCE_MS = 2000;
const EVENTUALLY_MS = 15_000;

async function eventually<Result>(stage: Stage, look: () => Result | Promise<Result>): Promise<Result> {
  // A watched app is looked at again whenever it changes.
  if (stage instanceof WatchedStage) return look();
  const deadline = performance.now() + EVENTUALLY_MS;
  for (let silence = 0; ;) {
    const before = stage.activity;
    try {
      return await look();
    } catch (error) {
      if (!(error instanceof Miss) || silence >= SILENCE_MS || performance.now() > deadline) throw error;
    }
    await new Promise((done) => setTimeout(done, RETRY_MS));
    silence = stage.activity === before ? silence + RETRY_MS : 0;
  }
}

function serverOf(stage: Stage) {
  const { app } = stage;
  return {
    async documents(collection: string) {
      await stage.settle();
      const found = app.database().collections.find(({ name }) => name === collection);
      return structuredClone(found?.documents ?? []);
    },
    async evaluate(script: Script, ...values: unknown[]) {
      return valueOf(
        await stage.run(() => app.server.evaluate(sourceOf(script, values))),
        'Code run on the server',
      );
    },
    logs: () => stage.logsOf(null),
    serves: (text: string) => stage.serves(text),
    restart: () => stage.restart(),
  };
}

export function toolsFor(stage: Stage) {
  let bareConnections = 0;

  function client(letter: string): Client {
    stage.preview(letter);
    return new Client(stage, letter);
  }

  async function frames(pattern: object = {}) {
    return (await stage.frames()).filter((frame) => resembles(frame, pattern));
  }

  async function connect() {
    const name = `bare ${++bareConnections}`;
    const socket = await stage.act(() => stage.app.network.openBare(name));
    return {
      send: (message: unknown) => stage.provoke(async () => socket.send(frameText(message))),
      frames: (pattern: object = {}) => frames({ ...pattern, client: name }),
      close: () => stage.act(() => socket.close()),
    };
  }

  // Getters, so that only the clients that a goal names are started.
  return {
    get a() {
      return client('A');
    },
    get b() {
      return client('B');
    },
    get c() {
      return client('C');
    },
    get d() {
      return client('D');
    },
    server: serverOf(stage),
    frames,
    connect,
    hotCodePush: () => stage.push(),
    expect,
    eventually: <Result>(look: () => Result | Promise<Result>) => eventually(stage, look),
  };
}

export type Tools = ReturnType<typeof toolsFor>;
