/** Boots a WebContainer and makes an engine of it or, within the deadline, says why it could not. */
import type { BrowserEngine, EngineOptions, Fallback } from '../browser-engine.ts';
import { Channel } from '../channel/channel.ts';
import { portWire } from '../channel/wire.ts';
import { SandboxFrame } from '../sandbox-frame.ts';
import { sharedContainer } from './boot.ts';
import { WebContainerEngine } from './engine.ts';
import * as fallbacks from './fallbacks.ts';
import { startGateway, type TerminalTools } from './gateway.ts';
import { TOOLS } from './layout.ts';

export interface OpenOptions extends EngineOptions {
  apiKey: string | undefined;
  /** What the `meteor` command in the shell asks of the app. */
  tools: TerminalTools;
  /** Gives up. It has no effect once the engine is open. */
  signal: AbortSignal;
  progress(text: string): void;
}

/** Engines share the page's container, and each has folders of its own. */
const slotsInUse = new Set<number>();

function takeFolders(signal: AbortSignal): { project: string; tools: string } {
  let slot = 1;
  while (slotsInUse.has(slot)) slot++;
  slotsInUse.add(slot);
  signal.addEventListener('abort', () => slotsInUse.delete(slot));
  const suffix = slot === 1 ? '' : `-${slot}`;
  return { project: `app${suffix}`, tools: `.bolide${suffix}` };
}

async function openRelay(url: string, script: string, signal: AbortSignal): Promise<Channel<object>> {
  const { port1, port2 } = new MessageChannel();
  const frame = new SandboxFrame(url).hide();
  const relay = new Channel<{ ping(_: null): void }>(portWire(port1), {});
  signal.addEventListener('abort', () => {
    relay.close('The WebContainer has stopped.');
    frame.remove();
  });
  frame.post(script);
  frame.post(null, port2);
  await relay.call('ping', null);
  return relay;
}

interface Attempt {
  /** Aborted when the attempt, or the engine that came of it, is over. All that it made goes then. */
  life: AbortController;
  /** Names the step under way, and what to say if it is the one that takes too long. */
  step(text: string, ifStuck: Fallback): void;
  fail(reason: unknown): void;
}

async function assemble(options: OpenOptions, { life, step, fail }: Attempt): Promise<WebContainerEngine> {
  const { signal } = life;
  const script = (name: string) => options.libraries.script(`webcontainer-${name}`, []);

  step('Booting a WebContainer (1 of 4)', fallbacks.BOOT_TIMEOUT);
  const [container, gatewayScript, meteorScript, relayScript] = await Promise.all([
    sharedContainer(options.apiKey),
    script('gateway'),
    script('meteor'),
    script('relay'),
  ]);

  step('Starting Node (2 of 4)', fallbacks.START_TIMEOUT);
  signal.addEventListener(
    'abort',
    container.on('error', ({ message }) => fail(message)),
  );
  const folders = takeFolders(signal);
  // `mount` deletes nothing, and an earlier engine may have left files here.
  await container.fs.rm(folders.project, { force: true, recursive: true });
  const file = (contents: string) => ({ file: { contents } });
  await container.mount({
    [folders.project]: { directory: {} },
    [folders.tools]: {
      directory: {
        [TOOLS.gateway]: file(gatewayScript),
        bin: { directory: { meteor: file(`#!/usr/bin/env node\n${meteorScript}`) } },
      },
    },
  });
  signal.throwIfAborted();
  const gateway = await startGateway(container, { folders, tools: options.tools, signal, failed: fail });

  step('Opening its address (3 of 4)', fallbacks.FRAME_TIMEOUT);
  const relay = await openRelay(gateway.url, relayScript, signal);
  signal.throwIfAborted();
  const engine = new WebContainerEngine(options, {
    container,
    folders,
    gateway,
    relay,
    close: () => life.abort(),
  });
  try {
    step('Starting the server (4 of 4)', fallbacks.START_TIMEOUT);
    await engine.probe();
    signal.throwIfAborted();
  } catch (error) {
    fail(error);
    await engine.dispose();
    throw error;
  }
  return engine;
}

/** Never rejects. If the engine fails later, it emits `broken`. */
export function openWebContainer(options: OpenOptions): Promise<BrowserEngine | Fallback> {
  if (!isSecureContext) return Promise.resolve(fallbacks.INSECURE);
  if (!crossOriginIsolated)
    return Promise.resolve(top === self ? fallbacks.NOT_ISOLATED : fallbacks.EMBEDDED);

  return new Promise((resolve) => {
    const life = new AbortController();
    let engine: WebContainerEngine | null = null;
    let ifStuck = fallbacks.BOOT_TIMEOUT;
    const deadline = setTimeout(() => end(ifStuck), fallbacks.DEADLINE_SECONDS * 1000);

    function end(fallback: Fallback): void {
      if (life.signal.aborted) return;
      clearTimeout(deadline);
      engine?.emit('broken', fallback);
      life.abort();
      resolve(fallback);
    }
    const fail = (reason: unknown) => end(fallbacks.crashed(reason));
    function step(text: string, fallback: Fallback): void {
      life.signal.throwIfAborted();
      ifStuck = fallback;
      options.progress(text);
    }

    if (options.signal.aborted) return fail(options.signal.reason);
    options.signal.addEventListener('abort', () => engine ?? fail(options.signal.reason));
    assemble(options, { life, step, fail }).then((opened) => {
      clearTimeout(deadline);
      resolve((engine = opened));
    }, fail);
  });
}
