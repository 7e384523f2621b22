/**
 * Makes the API reference from the doc comments of `runtime/meteor/` that begin with a heading.
 * `## Title` names the section of its folder, and `### Name` is an entry in it.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { Plugin } from 'vite';
import { packagePath } from '../runtime/cli/paths.ts';
import { docComments } from '../runtime/doc/doc-comments.ts';
import { REFERENCE_PATH, type ReferenceSection } from '../runtime/doc/reference.ts';

/** The order in which a learner meets the packages. Others follow, by name. */
const FIRST = [
  'meteor',
  'templating',
  'blaze',
  'spacebars',
  'mongo',
  'minimongo',
  'session',
  'ddp-client',
  'ddp-server',
  'check',
];

const markdown = new MarkdownIt();
const render = (text: string): string => markdown.render(text).replaceAll('<pre>', '<pre tabindex="0">');

function sectionOf(folder: string): ReferenceSection {
  const dir = packagePath(`runtime/meteor/${folder}`);
  const comments = readdirSync(dir)
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .sort((a, b) => Number(b === 'index.ts') - Number(a === 'index.ts') || a.localeCompare(b))
    .flatMap((name) => docComments(readFileSync(join(dir, name))))
    .filter((comment) => /^###? /.test(comment));
  const section: ReferenceSection = { title: folder, id: folder, html: '', entries: [] };
  for (const part of comments.flatMap((comment) => comment.split(/^(?=###? )/m))) {
    const [, level, heading = '', body = ''] = /^(#+) (.*)([^]*)/.exec(part) ?? [];
    if (level === '###') section.entries.push({ name: heading.replaceAll('`', ''), html: render(body) });
    else Object.assign(section, { title: heading, html: section.html + render(body) });
  }
  return section;
}

export function compileReference(): ReferenceSection[] {
  const folders = readdirSync(packagePath('runtime/meteor'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return [...new Set([...FIRST, ...folders.map(({ name }) => name)])]
    .map(sectionOf)
    .filter(({ html, entries }) => html || entries.length > 0);
}

export function apiReference(): Plugin {
  const json = (): string => JSON.stringify(compileReference());
  return {
    name: 'bolide-reference',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: REFERENCE_PATH, source: json() });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${REFERENCE_PATH}`, (_request, response) =>
        response.setHeader('Content-Type', 'application/json').end(json()),
      );
    },
  };
}
