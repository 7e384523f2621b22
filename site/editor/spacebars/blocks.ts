/** Pairs up the block tags of a template that may be half written. The compiler needs a whole one. */

export interface Span {
  start: number;
  end: number;
}

export interface BlockTag extends Span {
  /** Where the block's name stands, or the word `else`. */
  word: Span;
}

export interface Block {
  name: string;
  open: BlockTag;
  elses: BlockTag[];
  close: BlockTag | null;
}

/** Comments come first, so that a tag inside one is passed over. */
const TOKEN =
  /\{\{!--[^]*?(?:--\}\}|$)|\{\{![^]*?(?:\}\}|$)|<!--[^]*?(?:-->|$)|(\{\{\s*([#/]|(?=else\b))\s*)([\w.$-]+)[^{}]*\}\}/g;

/** In the order in which they open. */
export function findBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  const open: Block[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [whole, lead, sign, name] = match;
    if (lead === undefined || name === undefined) continue;
    const wordStart = match.index + lead.length;
    const tag = {
      start: match.index,
      end: match.index + whole.length,
      word: { start: wordStart, end: wordStart + name.length },
    };
    if (sign === '#') {
      const block = { name, open: tag, elses: [], close: null };
      blocks.push(block);
      open.push(block);
    } else if (sign === '/') {
      const depth = open.findLastIndex((block) => block.name === name);
      const [block] = depth < 0 ? [] : open.splice(depth);
      if (block) block.close = tag;
    } else {
      open.at(-1)?.elses.push(tag);
    }
  }
  return blocks;
}

export function tagsOf({ open, elses, close }: Block): BlockTag[] {
  return close ? [open, ...elses, close] : [open, ...elses];
}

/** The block that has a tag under the cursor. */
export function blockAt(text: string, offset: number): Block | undefined {
  return findBlocks(text).find((block) =>
    tagsOf(block).some(({ start, end }) => start <= offset && offset < end),
  );
}

/** The innermost block that is still open where `text` ends. */
export function openBlock(text: string): Block | undefined {
  return findBlocks(text).findLast(({ close }) => !close);
}
