/** Turns a compiled step's lists of files into projects, fetching the bytes that they refer to. */
import type { FileContent, ProjectFiles } from '../build/types.ts';
import type { PeerApp } from '../engines/live-app.ts';
import type { Step, StepFile } from './types.ts';

export interface StepProjects {
  start: ProjectFiles;
  /** The whole solved project, or `null` when the step changes no file. */
  solution: ProjectFiles | null;
  peers: PeerApp[];
}

async function loadFile(file: StepFile, courseUrl: string): Promise<[string, FileContent]> {
  if ('text' in file) return [file.path, file.text];
  const response = await fetch(new URL(file.url, courseUrl));
  if (!response.ok) throw new Error(`Could not load ${file.path}: the site answered ${response.status}.`);
  return [file.path, new Uint8Array(await response.arrayBuffer())];
}

export async function loadFiles(files: StepFile[], courseUrl: string): Promise<ProjectFiles> {
  return new Map(await Promise.all(files.map((file) => loadFile(file, courseUrl))));
}

/** `courseUrl` is the absolute URL of the site's `course/` folder, with its trailing slash. */
export async function loadProjects(step: Step, courseUrl: string): Promise<StepProjects> {
  const load = (files: StepFile[]) => loadFiles(files, courseUrl);
  const [start, changed, peers] = await Promise.all([
    load(step.start),
    load(step.solution?.files ?? []),
    Promise.all(step.peers.map(async (peer) => ({ ...peer, files: await load(peer.files) }))),
  ]);
  if (!step.solution) return { start, solution: null, peers };
  const solution = new Map([...start, ...changed]);
  for (const path of step.solution.deleted) solution.delete(path);
  return { start, solution, peers };
}
