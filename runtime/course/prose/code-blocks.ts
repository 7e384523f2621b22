/** Renders a fenced block: an excerpt of a file, something to run, or plain code. */
import { textOf } from '../folder.ts';
import type { Action } from '../markup.ts';
import { clientNamed, ProseError, type ProseContext } from './context.ts';
import { locateExcerpt, type ExcerptLine } from './excerpt.ts';
import { button } from './html.ts';

const tags = { kept: 'span', added: 'ins', removed: 'del' } as const;
const gap = '<span class="line gap">…\n</span>';

function line(html: string, kind: ExcerptLine['kind'] = 'kept'): string {
  const indent = html.search(/\S/);
  const style = indent > 0 ? ` style="--indent:${indent}"` : '';
  return `<${tags[kind]} class="line"${style}>${html}\n</${tags[kind]}>`;
}

function figure(body: string, caption = '', style = 'excerpt'): string {
  const top = caption && `<figcaption>${caption}</figcaption>`;
  return `<figure class="${style}">${top}<pre tabindex="0"><code>${body}</code></pre></figure>\n`;
}

export function plainBlock(code: string, language: string, context: ProseContext): string {
  return figure(plainLines(code, language, context));
}

function plainLines(code: string, language: string, { highlight }: ProseContext): string {
  return highlight(code, language).reduce((body, html) => body + line(html), '');
}

function excerpt(code: string, path: string, layer: 'start' | 'solution', context: ProseContext): string {
  const { workspace, highlight } = context;
  const after = textOf(workspace[layer], path);
  if (after === null) throw new ProseError(`This step's ${layer} has no text file ${path}.`);
  if (!code.trim()) throw new ProseError(`Quote some lines of ${path} here.`);
  const before = textOf(workspace.start, path) ?? '';
  const runs = locateExcerpt(code, path, before, after);

  // Whole files are coloured, since an excerpt may begin in the middle of an object or a tag.
  const language = path.slice(path.lastIndexOf('.') + 1);
  const htmlOf = ({ kind, index }: ExcerptLine) =>
    highlight(kind === 'removed' ? before : after, language)[index] ?? '';
  const lines = runs.flat();
  const indent = Math.min(...lines.map((each) => htmlOf(each).search(/\S/)).filter((at) => at >= 0));
  const body = runs.map((run) => run.map((each) => line(htmlOf(each).slice(indent), each.kind)).join(''));

  const first = lines.find(({ kind }) => kind !== 'kept') ?? lines[0];
  return figure(body.join(gap), button({ kind: 'file', path, line: (first?.oldIndex ?? 0) + 1 }, path));
}

/** `info` is what follows the opening backticks: a language, then what the block is. */
export function fencedBlock(info: string, content: string, context: ProseContext): string {
  const code = content.replace(/\n$/, '');
  const [, language = '', role = ''] = /^([^\s=]*)(?:\s+|$)(.*)/.exec(info.trim()) ?? ['', '', info.trim()];
  const runnable = (place: string, verb: string, action: Action) =>
    figure(
      plainLines(code, language, context),
      `<span>${place}</span>${button(action, verb)}`,
      'excerpt run',
    );

  if (role === '') return plainBlock(code, language, context);
  if (role.startsWith('file=')) return excerpt(code, role.slice('file='.length), 'solution', context);
  if (role.startsWith('start=')) return excerpt(code, role.slice('start='.length), 'start', context);
  if (role.startsWith('console=')) {
    const client = clientNamed(role.slice('console='.length), context);
    return runnable(`Console of client ${client}`, 'Run', { kind: 'console', client, code });
  }
  if (role === 'terminal') {
    if (code.includes('\n')) throw new ProseError('A terminal block holds one line.');
    return runnable('Terminal', 'Run', { kind: 'terminal', line: code });
  }
  if (role === 'compose') {
    return runnable('Composer', 'Fill in', {
      kind: 'inspector',
      command: { panel: 'composer', compose: code },
    });
  }
  throw new ProseError(
    `"${role}" means nothing here. After the language, write file=<path>, start=<path>, console=<client>, terminal or compose.`,
  );
}
