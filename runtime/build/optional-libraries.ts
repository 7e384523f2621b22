/** Chooses the optional parts of the runtime for a program, so that an app loads only what it uses. */
import type { Side } from '../meteor/host.ts';
import type { Graph } from './graph.ts';
import type { Project } from './project.ts';

/** Packages that are libraries of their own. The name of each library is `<package>/<side>`. */
const HEAVY_PACKAGES: Record<Side, string[]> = {
  client: ['accounts-base', 'accounts-password', 'accounts-ui'],
  server: ['accounts-base', 'accounts-password', 'ddp-rate-limiter', 'email'],
};

/** Aggregation, or an update given as a pipeline. */
const NEEDS_MONGO_ENGINE =
  /aggregate|\$expr|\$jsonSchema|rawCollection|rawDatabase|MongoInternals|(?:update|upsert)\w*\([^;]{0,400},\s*\[\s*\{/;

export function optionalLibraries(side: Side, graph: Graph, { packages, dialect }: Project): string[] {
  const files = [...graph.nodes.values()].map(({ file }) => file);
  const mentions = (...names: string[]) => files.some((file) => names.some((name) => file.globals.has(name)));
  const libraries = new Set(graph.libraries);
  for (const name of HEAVY_PACKAGES[side]) if (packages.includes(name)) libraries.add(`${name}/${side}`);
  if (packages.includes('underscore') && mentions('_')) libraries.add('underscore');
  if (packages.includes('sha') && files.some(({ code }) => code.includes('SHA256'))) libraries.add('sha');
  if (side === 'client') {
    if (packages.includes('jquery') && mentions('$', 'jQuery', '.$')) libraries.add('jquery');
    if (dialect === 'classic' && libraries.has('jquery')) libraries.add('jquery-migrate');
  } else {
    libraries.delete('jquery');
    if (mentions('Buffer')) libraries.add('buffer');
    if (files.some(({ code }) => NEEDS_MONGO_ENGINE.test(code))) libraries.add('mongo-engine');
  }
  return [...libraries].sort();
}
