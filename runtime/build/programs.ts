/** Puts each side's program together from the files that it reaches. */
import type { Side } from '../meteor/host.ts';
import { advise } from './advice.ts';
import { EMPTY_MODULE } from './compile/file.ts';
import { type BuildContext, buildGraph, compileFor, type Graph } from './graph.ts';
import { fingerprint } from './hash.ts';
import { barrier, byLoadOrder, isEager, isHidden, isScript, isStyle, isTemplate } from './layout.ts';
import { optionalLibraries } from './optional-libraries.ts';
import type { Project } from './project.ts';
import { decodeText, isText, toBase64 } from './text.ts';
import type { ClientProgram, FileContent, Program, ServerProgram } from './types.ts';

function eagerFiles(side: Side, { files }: Project): string[] {
  return [...files.keys()].filter((path) => isEager(path) && !barrier(path, side)).sort(byLoadOrder);
}

function scriptEntries(side: Side, project: Project): string[] {
  const main = project.mainModule[side];
  if (main === null) return eagerFiles(side, project).filter(isScript);
  return main ? [main] : [];
}

function assemble<Extra>(side: Side, entries: string[], graph: Graph, context: BuildContext, extra: Extra) {
  const { project, diagnostics } = context;
  advise(side, graph, context);
  if (diagnostics.stops(side)) return null;
  const program: Omit<Program, 'hash'> & Extra = {
    release: project.release,
    dialect: project.dialect,
    packages: project.packages,
    libraries: optionalLibraries(side, graph, project),
    modules: Array.from(graph.nodes, ([path, { file, links, certain }]) => {
      const inPage = certain && isStyle(path);
      return { path, code: inPage ? EMPTY_MODULE : file.code, kind: file.kind, links: [...links] };
    }),
    entries,
    ...extra,
  };
  return { ...program, hash: fingerprint(JSON.stringify(program)) };
}

/** The files under `folder`, by their path inside it. */
export function filesUnder(folder: string, { files }: Project): [string, FileContent][] {
  const inside = [...files].filter(([path]) => path.startsWith(folder));
  return inside
    .map(([path, content]): [string, FileContent] => [path.slice(folder.length), content])
    .filter(([path]) => !isHidden(path.replace(/^\.well-known\//, '')))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function toAsset([path, content]: [string, FileContent]): ServerProgram['assets'][number] {
  const base64 = toBase64(content);
  const text = typeof content === 'string' || isText(path, content) ? decodeText(content) : null;
  return text === null || text === content || toBase64(text) === base64
    ? [path, base64]
    : [path, base64, text];
}

export async function serverProgram(context: BuildContext): Promise<ServerProgram | null> {
  const entries = scriptEntries('server', context.project);
  const graph = await buildGraph('server', entries, context);
  const assets = filesUnder('private/', context.project).map(toAsset);
  return assemble('server', entries, graph, context, { assets });
}

function checkTemplateNames({ nodes }: Graph, { diagnostics }: BuildContext): void {
  const homes = new Map<string, string>();
  for (const [path, { file, certain }] of nodes) {
    for (const { name, place } of (certain && file.templates) || []) {
      const home = homes.get(name);
      if (home)
        diagnostics.error(['client'], place, `There is already a template named ${name}, in ${home}.`);
      else homes.set(name, path);
    }
  }
}

/** A `<head>` counts even when nothing imports its file. Templates and `<body>` do not. */
async function headOf(pages: string[], graph: Graph, context: BuildContext): Promise<string> {
  const heads: string[] = [];
  for (const path of new Set([...pages, ...[...graph.nodes.keys()].filter(isTemplate)])) {
    const file = await compileFor('client', path, context);
    if (file?.head) heads.push(file.head);
    if (file && file.code !== EMPTY_MODULE && !graph.nodes.has(path)) {
      const message =
        'Nothing imports this file. With meteor.mainModule, its templates load only when imported.';
      context.diagnostics.warn({ path }, message);
    }
  }
  return heads.join('\n');
}

export async function clientProgram(context: BuildContext): Promise<ClientProgram | null> {
  const { project, diagnostics } = context;
  const eager = eagerFiles('client', project);
  const templating = project.packages.includes('templating-runtime');
  const readsHtml = templating || project.packages.includes('static-html');
  const pages = readsHtml ? eager.filter(isTemplate) : [];
  for (const path of eager) {
    if (isTemplate(path) && !readsHtml) {
      diagnostics.warn({ path }, 'HTML files are left out until you run `meteor add blaze-html-templates`.');
    } else if (/\.(?:coffee|less|s[ac]ss|styl|jade|vue|svelte)$/.test(path)) {
      diagnostics.warn({ path }, 'This file is left out: Bolide has no compiler for its language.');
    }
  }
  const eagerPages = templating && project.mainModule.client !== null ? [] : pages;
  const entries = [...eagerPages, ...scriptEntries('client', project)];
  const graph = await buildGraph('client', [...eager.filter(isStyle), ...entries], context);
  checkTemplateNames(graph, context);
  const styles = [...graph.nodes].flatMap(([path, { file, certain }]) =>
    certain && file.css !== undefined ? [{ path, css: file.css }] : [],
  );
  return assemble('client', entries, graph, context, { head: await headOf(pages, graph, context), styles });
}
