/** Runs in the browser: the runtime with no site around it, for tests to drive. */
import { fetchedLibraries } from '../../runtime/build/library-source.ts';
import { createLiveApp } from '../../runtime/engines/live/index.ts';
import { WorkerEngine } from '../../runtime/engines/worker/engine.ts';
import { createRig } from './rig.ts';

const libraries = fetchedLibraries(MANIFEST, location.href);

/** Bytes travel as arrays of numbers. */
const toFiles = (files) =>
  new Map(
    Object.entries(files).map(([path, content]) => [
      path,
      Array.isArray(content) ? Uint8Array.from(content) : content,
    ]),
  );

function open({ clients = ['A'], ...options } = {}) {
  const app = createLiveApp({ libraries, ...options });
  const seen = { serverLog: [], clientLog: [], clientReady: [], status: [], file: [], frames: [] };
  for (const name of Object.keys(seen))
    if (name !== 'frames') app.on(name, (event) => seen[name].push(event));
  app.network.on('sent', (frame) => seen.frames.push(frame));
  const previews = {};
  for (const id of clients)
    previews[id] = app.addPreview(
      id,
      document.querySelector('main').appendChild(document.createElement('div')),
    );
  Object.assign(window, { app, seen, previews });
}

/** An engine by itself. */
async function openRig(kind) {
  const options = {
    libraries,
    rootUrl: 'http://localhost:3000/',
    dial: () => Promise.reject(new Error('Nothing answers.')),
    publicFile: () => undefined,
  };
  const { openWebContainer } = await import('../../runtime/engines/webcontainer/open.ts');
  const { signal } = new AbortController();
  const engine =
    kind === 'worker'
      ? new WorkerEngine(options)
      : await openWebContainer({ ...options, signal, progress() {} });
  if (engine.cause) throw new Error(engine.cause);
  window.rig = createRig(engine);
}

Object.assign(window, { harness: { open, openRig, toFiles } });
