/**
 * Works out each step's whole project. A step stores only what it changes: `start/` is laid over the
 * solution of the step that it follows, and `solution/` over that.
 */
import type { FileContent, ProjectFiles } from '../build/types.ts';
import type { PeerApp } from '../engines/live-app.ts';
import { filesIn, foldersOf, sortedByPath, textOf, type Report } from './folder.ts';
import { findStep, type Outline, type StepSource } from './outline.ts';

export interface Workspace {
  start: ProjectFiles;
  /** The same as `start` when the step changes nothing. */
  solution: ProjectFiles;
  /** The paths that the solution adds or rewrites. */
  changed: string[];
  peers: PeerApp[];
  open: string;
  /** Where the solution first differs in `open`. */
  line?: number;
  clients: number;
  phone: boolean;
}

const nothing: Workspace = {
  start: new Map(),
  solution: new Map(),
  changed: [],
  peers: [],
  open: '',
  clients: 1,
  phone: false,
};

function same(a: FileContent | undefined, b: FileContent): boolean {
  return typeof a === 'object' && typeof b === 'object' ? Buffer.compare(a, b) === 0 : a === b;
}

function firstDifference(before: string | null, after: string | null): number | undefined {
  if (before === null || after === null || before === after) return undefined;
  const [old, changed] = [before.split('\n'), after.split('\n')];
  return old.findIndex((line, index) => line !== changed[index]) + 1 || old.length;
}

function layOver(step: StepSource, base: Workspace, report: Report): Workspace {
  const { value, lineOf } = step.metadata;
  const complain = (keys: unknown[], message: string) =>
    report(`${step.folder}/lesson.md`, lineOf(...keys), message);

  function apply(layer: 'start' | 'solution', under: ProjectFiles): ProjectFiles {
    const files = new Map(under);
    value.delete[layer].forEach((path, index) => {
      if (!files.delete(path)) complain(['delete', layer, index], `There is no ${path} to delete.`);
    });
    return sortedByPath([...files, ...filesIn(step.files, layer)]);
  }

  const start = apply('start', base.solution);
  const solution = apply('solution', start);
  const changed = [...solution].filter(([path, file]) => !same(start.get(path), file)).map(([path]) => path);
  if (start.size === 0) complain(['from'], 'This step has no files. Put an app in its start/ folder.');

  const peers = (value.peers ?? base.peers).map(({ name, port }, index, all) => {
    const inherited = base.peers.find((peer) => peer.name === name)?.files ?? [];
    const files = sortedByPath([...inherited, ...filesIn(step.files, `peers/${name}`)]);
    if (files.size === 0) complain(['peers', index], `Put this app's files in peers/${name}/.`);
    if (name === 'main' || all.slice(0, index).some((peer) => peer.name === name || peer.port === port)) {
      complain(['peers', index], 'Each peer needs a port and a name of its own, and "main" is taken.');
    }
    return { name, port, files };
  });
  for (const name of foldersOf(filesIn(step.files, 'peers'))) {
    if (!peers.some((peer) => peer.name === name)) complain(['peers'], `List peers/${name} under "peers".`);
  }

  if (value.open && !start.has(value.open)) complain(['open'], `The step starts with no ${value.open}.`);
  const visible = [...start.keys()].filter((path) => !path.startsWith('.'));
  const open = [value.open, ...changed, base.open, ...visible].find((path) => path && start.has(path)) ?? '';

  const line = firstDifference(textOf(start, open), textOf(solution, open));
  const { clients = base.clients, phone = base.phone } = value;
  return { start, solution, changed, peers, open, line, clients, phone };
}

/** Gives a function that works out any step's workspace, once. */
export function workspaces(outline: Outline, report: Report): (step: StepSource) => Workspace {
  const done = new Map<StepSource, Workspace>();
  const begun = new Set<StepSource>();

  function baseOf(step: StepSource): Workspace {
    const { from } = step.metadata.value;
    const base =
      from === undefined ? step.previous : from === 'nothing' ? null : findStep(outline, step.track, from);
    if (base === null) return nothing;
    if (base && (done.has(base) || !begun.has(base))) return workspaceOf(base);
    const message = base ? 'These steps start from each other, in a circle.' : `There is no step "${from}".`;
    report(`${step.folder}/lesson.md`, step.metadata.lineOf('from'), message);
    return nothing;
  }

  function workspaceOf(step: StepSource): Workspace {
    begun.add(step);
    const workspace = done.get(step) ?? layOver(step, baseOf(step), report);
    done.set(step, workspace);
    return workspace;
  }

  return workspaceOf;
}
