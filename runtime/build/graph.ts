/** Finds and compiles every file that one side can reach. A file that it cannot reach is never read. */
import type { Side } from '../meteor/host.ts';
import type { CompiledFile, FileOptions } from './compile/file.ts';
import { SourceError } from './compile/parse.ts';
import type { Diagnostics } from './diagnostics.ts';
import { type InstalledPackages, isInstalled, resolveImport } from './imports.ts';
import { isCompatibility } from './layout.ts';
import type { Project } from './project.ts';
import type { FileContent } from './types.ts';

export interface BuildContext {
  project: Project;
  diagnostics: Diagnostics;
  installed?: InstalledPackages;
  compile(path: string, content: FileContent, options: FileOptions): Promise<CompiledFile | SourceError>;
}

export interface GraphNode {
  file: CompiledFile;
  links: Map<string, string>;
  /** Whether it is sure to run: an entry, or imported at the top of a file that is. */
  certain: boolean;
}

export interface Graph {
  /** By path, in the order in which they are first met. */
  nodes: Map<string, GraphNode>;
  /** The optional libraries that are imported. */
  libraries: Set<string>;
}

/** Gives `null`, and reports why, if the file does not compile. */
export async function compileFor(
  side: Side,
  path: string,
  context: BuildContext,
): Promise<CompiledFile | null> {
  const { project, installed } = context;
  const own = !isInstalled(path);
  let scope: FileOptions['scope'] = project.packages.includes('modules') || !own ? 'module' : 'file';
  if (own && isCompatibility(path)) scope = 'global';
  const options = { scope, instrument: own, templating: project.packages.includes('templating-runtime') };
  const file = await context.compile(path, project.files.get(path) ?? installed!.read(path), options);
  if (!(file instanceof SourceError)) return file;
  context.diagnostics.error([side], { path, line: file.line, column: file.column }, file.message);
  return null;
}

export async function buildGraph(side: Side, entries: string[], context: BuildContext): Promise<Graph> {
  const { project, diagnostics, installed } = context;
  const graph: Graph = { nodes: new Map(), libraries: new Set() };
  const seen = new Set<string>();
  const later: string[] = [];

  async function visit(path: string, certain: boolean): Promise<void> {
    if (seen.has(path)) return;
    seen.add(path);
    const file = await compileFor(side, path, context);
    if (!file) return;
    const links = new Map<string, string>();
    graph.nodes.set(path, { file, links, certain });
    for (const request of file.requests) {
      const { specifier, kind, line, column } = request;
      const found = resolveImport(request, path, side, project, installed);
      const place = { path, line, column };
      if (found.kind === 'file') {
        links.set(specifier, found.path);
        if (kind === 'static') await visit(found.path, certain);
        else later.push(found.path);
      } else if (found.kind === 'external') {
        if (found.location) links.set(specifier, found.location);
        if (found.library) graph.libraries.add(found.library);
      } else if (kind === 'static' && (certain || !found.otherSide)) {
        diagnostics.error([side], place, found.message);
      } else if (!found.otherSide && !isInstalled(path)) {
        diagnostics.warn(place, found.message);
      }
    }
  }

  for (const path of entries) await visit(path, true);
  for (const path of later) await visit(path, false);
  return graph;
}
