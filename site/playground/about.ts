/** What a project says about itself: its README, or else the doc comments of its scripts. */
import type { ProjectFiles } from '../../runtime/build/types.ts';
import { docMarkdown, wantsReadme } from '../../runtime/doc/doc-comments.ts';

const MAX_LENGTH = 100_000;
const MAY_HAVE_DOCS = /(?<!\S)\/(?:\*\*|\/\/)/;

/** Markdown; empty when it says nothing. A file marked `///!README` comes first. */
export function aboutText(files: ProjectFiles): string {
  const texts = [...files].filter((file): file is [string, string] => typeof file[1] === 'string');
  const readme = texts.find(([path]) => path.toLowerCase() === 'readme.md');
  if (readme) return readme[1].slice(0, MAX_LENGTH).trim();
  return texts
    .filter(
      ([path, text]) => /\.[cm]?[jt]s$/.test(path) && text.length < MAX_LENGTH && MAY_HAVE_DOCS.test(text),
    )
    .filter(([path]) => !/^public\/|\.d\.ts$|\.min\.js$|(^|\/)compatibility\//.test(path))
    .sort(([a, one], [b, other]) => Number(wantsReadme(other)) - Number(wantsReadme(one)) || (a < b ? -1 : 1))
    .map(([, text]) => docMarkdown(text))
    .join('\n')
    .slice(0, MAX_LENGTH)
    .trim();
}
