/** Puts a picture from the step's folder into its text. An SVG goes in as markup, so that it follows the theme. */
import { ProseError, type ProseContext } from './context.ts';
import { escapeHtml } from './html.ts';

const MAX_PICTURE_BYTES = 512 * 1024;

export function picture(address: string, description: string, { step }: ProseContext): string {
  const name = address.replace(/^\.\//, '');
  const content = step.files.get(name);
  const type = /\.(svg|png|jpe?g|gif|webp)$/.exec(name)?.[1];
  if (content === undefined || !type) throw new ProseError(`There is no picture ${name} beside this lesson.`);
  if (!description.trim()) throw new ProseError('Describe the picture, between the square brackets.');
  const bytes = Buffer.from(content);
  if (bytes.length > MAX_PICTURE_BYTES) {
    throw new ProseError(`${name} is over ${MAX_PICTURE_BYTES / 1024} kB. The step would wait for it.`);
  }
  const label = escapeHtml(description);
  if (type !== 'svg') {
    const url = `data:image/${type === 'jpg' ? 'jpeg' : type};base64,${bytes.toString('base64')}`;
    return `<img src="${url}" alt="${label}">`;
  }
  const rest = /<svg(\s[^]*<\/svg>)/.exec(bytes.toString())?.[1];
  if (!rest) throw new ProseError(`${name} has no <svg> element.`);
  return `<svg role="img" aria-label="${label}"${rest}`;
}
