/** A compiled template. It is plain JSON: the compiler writes it and `block.ts` renders it. */
import type { SourcePlace } from '../host.ts';

/** `a.b`, `this.b` or `../b`, with the arguments that it is called on. */
export interface Call {
  kind: 'call';
  /** Set when the path starts at a data context: 0 for `this`, 1 for `..`, 2 for `../..`. */
  up?: number;
  path: string[];
  args: Expression[];
  keywords: Keyword[];
  at: SourcePlace;
}

export type Keyword = [name: string, value: Expression];

export type Expression =
  | Call
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'object'; keywords: Keyword[] };

export type Attribute = [name: string, value: TreeNode[]];

export interface ElementNode {
  kind: 'element';
  name: string;
  attributes: Attribute[];
  /** `<a {{attrs}}>`: each gives more attributes. */
  spreads: Call[];
  children: TreeNode[];
}

/** `{{x}}`, or `{{{x}}}` when `raw`. */
export interface ValueNode {
  kind: 'value';
  call: Call;
  raw: boolean;
}

interface Branches {
  content: TreeNode[];
  otherwise?: TreeNode[];
  at: SourcePlace;
}

export interface ControlNode extends Branches {
  kind: 'if' | 'unless' | 'with' | 'each';
  argument: Expression;
  /** The `item` of `{{#each item in list}}`. */
  variable?: string;
}

export interface LetNode extends Branches {
  kind: 'let';
  keywords: Keyword[];
}

/** `{{> x}}`, or `{{#x}}…{{/x}}` when it has `content`. */
export interface IncludeNode extends Partial<Branches> {
  kind: 'include';
  template: Call;
  data?: Expression;
}

export type BlockNode = ControlNode | LetNode | IncludeNode;

/** A string is text. A `reference` is an entity as written, such as `&copy;`. */
export type TreeNode =
  | string
  | { kind: 'reference'; html: string }
  | { kind: 'comment'; text: string }
  | ElementNode
  | ValueNode
  | BlockNode;

export interface CompiledFile {
  templates: { name: string; content: TreeNode[]; at: SourcePlace }[];
  bodies: { attributes: [name: string, value: string][]; content: TreeNode[] }[];
}
