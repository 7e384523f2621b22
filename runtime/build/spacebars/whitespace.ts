/** The white space that a template drops. */
import type { TreeNode } from '../../meteor/spacebars/tree.ts';

const isSpace = (character: string | undefined) => character !== undefined && ' \t\n'.includes(character);

/** `text` split into leading white space, the rest, and trailing white space. */
function edges(text: string): [string, string, string] {
  let [start, end] = [0, text.length];
  while (isSpace(text[start])) start++;
  while (end > start && isSpace(text[end - 1])) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** Every template loses the white space at its two ends. */
export function trim(nodes: TreeNode[]): TreeNode[] {
  return nodes
    .map((node, index) => {
      if (typeof node !== 'string') return node;
      const [before, text, after] = edges(node);
      const last = index === nodes.length - 1;
      return (index === 0 || (last && !text) ? '' : before) + text + (last ? '' : after);
    })
    .filter(Boolean);
}

/** `whitespace="strip"`: at the ends of each text, white space that holds a line break goes too. */
export function strip(nodes: TreeNode[]): TreeNode[] {
  return nodes
    .map((node): TreeNode => {
      if (typeof node === 'string') {
        return edges(node)
          .filter((part, index) => index === 1 || !part.includes('\n'))
          .join('');
      }
      if (node.kind === 'element') {
        return /^(?:pre|textarea|script|style)$/.test(node.name)
          ? node
          : { ...node, children: strip(node.children) };
      }
      if (!('content' in node) || !node.content) return node;
      return { ...node, content: strip(node.content), otherwise: node.otherwise && strip(node.otherwise) };
    })
    .filter(Boolean);
}
