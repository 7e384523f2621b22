/** Warns of what builds, but would fail later or behave otherwise on Meteor. */
import type { Side } from '../meteor/host.ts';
import type { BuildContext, Graph } from './graph.ts';
import { isInstalled } from './imports.ts';
import { PACKAGES } from './packages.ts';

function checkImportedNames(path: string, { nodes }: Graph, { diagnostics }: BuildContext): void {
  const { file, links } = nodes.get(path)!;
  for (const { specifier, names, line, column } of file.requests) {
    const target = nodes.get(links.get(specifier) ?? '')?.file;
    if (!target || target.exports.length === 0 || target.exportsAll) continue;
    for (const name of names.filter((name) => name !== '*' && !target.exports.includes(name))) {
      const missing = name === 'default' ? 'default export' : `export named ${name}`;
      const message = `'${specifier}' has no ${missing}. It exports ${target.exports.join(', ')}.`;
      diagnostics.warn({ path, line, column }, message);
    }
  }
}

export function advise(side: Side, graph: Graph, context: BuildContext): void {
  const { project, diagnostics } = context;
  const borrowed = PACKAGES.filter(
    ({ name }) => project.packages.includes(name) && !project.directPackages.includes(name),
  );
  for (const [path, { file }] of graph.nodes) {
    if (isInstalled(path)) continue;
    checkImportedNames(path, graph, context);
    if (side === 'client' && file.topLevelAwait) {
      const message =
        'On Meteor, top-level await in client code needs METEOR_ENABLE_CLIENT_TOP_LEVEL_AWAIT=true.';
      diagnostics.warn({ path, ...file.topLevelAwait }, message);
    }
    for (const { name, globals } of project.dialect === 'modern' ? borrowed : []) {
      for (const global of globals.filter((global) => file.globals.has(global))) {
        const message = `On Meteor, ${global} is a global only after \`meteor add ${name}\`.`;
        diagnostics.warn({ path, ...file.globals.get(global) }, message);
      }
    }
  }
}
