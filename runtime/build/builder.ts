/** Project files in, a client program and a server program out. It runs alike in a page and on Node. */
import { compileFile } from './compile/file.ts';
import { Diagnostics } from './diagnostics.ts';
import type { BuildContext } from './graph.ts';
import type { InstalledPackages } from './imports.ts';
import { clientProgram, filesUnder, serverProgram } from './programs.ts';
import { describeProject } from './project.ts';
import type { Build, FileContent, ProjectFiles } from './types.ts';

export interface Builder {
  /** Faults in the project come back as diagnostics. It rejects only if a compiler cannot be loaded. */
  build(files: ProjectFiles): Promise<Build>;
}

type Cache = Map<string, { content: FileContent; result: Awaited<ReturnType<typeof compileFile>> }>;

/** A builder compiles only the files that changed since its last build. */
export function createBuilder(installed?: InstalledPackages): Builder {
  let previous: Cache = new Map();

  async function build(files: ProjectFiles): Promise<Build> {
    const cache: Cache = new Map();
    const compile: BuildContext['compile'] = async (path, content, options) => {
      const key = JSON.stringify([path, options]);
      let entry = cache.get(key) ?? previous.get(key);
      if (entry?.content !== content) entry = { content, result: await compileFile(path, content, options) };
      cache.set(key, entry);
      return entry.result;
    };
    const diagnostics = new Diagnostics();
    const context = { project: describeProject(files, diagnostics), diagnostics, installed, compile };
    const client = await clientProgram(context);
    const server = await serverProgram(context);
    previous = cache;
    const publicFiles = new Map(filesUnder('public/', context.project));
    return { client, server, publicFiles, diagnostics: diagnostics.list() };
  }

  return { build };
}
