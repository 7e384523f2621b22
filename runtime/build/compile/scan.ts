/** Collects what the build must know of a file: what it imports, and which globals it mentions. */
import type { AnyNode } from 'acorn';
import { boundNames, importedName, listedName } from './names.ts';
import { type Position, positionsIn } from './parse.ts';
import { isFunction, type Visitor } from './walk.ts';

export interface Request extends Position {
  specifier: string;
  /** A `static` import always runs. The others may never be reached. */
  kind: 'static' | 'conditional';
  /** Which of an npm package's `exports` it gets. */
  condition: 'import' | 'require';
  /** The exports that it asks for by name. */
  names: string[];
}

export interface Scan {
  requests: Request[];
  /** Names that the file uses and declares nowhere, each at its first use. `x.$` counts as `.$`. */
  globals: Map<string, Position>;
  topLevelAwait: Position | null;
  /** Whether it has `export * from`, which hides the full list of its exports. */
  exportsAll: boolean;
}

function constantText(node: AnyNode | undefined): string | null {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? null;
  return null;
}

function isPropertyName(node: AnyNode, parent: AnyNode): boolean {
  if (!('computed' in parent)) return parent.type.endsWith('Specifier');
  return !parent.computed && ('key' in parent ? parent.key : parent.property) === node;
}

/** `result` may be called once the walk is over. */
export function scanner(source: string): { visitor: Visitor; result(): Scan } {
  const position = positionsIn(source);
  const scan: Scan = { requests: [], globals: new Map(), topLevelAwait: null, exportsAll: false };
  const declared = new Set<string>();

  function mention(name: string, node: AnyNode): void {
    if (!scan.globals.has(name)) scan.globals.set(name, position(node.start));
  }

  function request(
    text: AnyNode | undefined,
    how: Request['kind'] | 'require',
    specifiers: AnyNode[] = [],
  ): void {
    const specifier = constantText(text);
    if (specifier === null) return;
    const [kind, condition] =
      how === 'require' ? (['conditional', how] as const) : ([how, 'import'] as const);
    scan.requests.push({
      specifier,
      kind,
      condition,
      names: specifiers.map(importedName),
      ...position(text!.start),
    });
  }

  const visitor: Visitor = (node, ancestors) => {
    const parent = ancestors.at(-1)!;
    if (node.type.endsWith('Declaration')) for (const name of boundNames(node)) declared.add(name);
    if (isFunction(node)) for (const name of node.params.flatMap(boundNames)) declared.add(name);
    switch (node.type) {
      case 'Identifier':
        if (!isPropertyName(node, parent)) mention(node.name, node);
        else if (node.name === '$') mention('.$', node);
        else if (
          parent.type === 'MemberExpression' &&
          /^(?:window|global(?:This)?|this)$/.test(ownerOf(parent))
        ) {
          mention(node.name, node);
        }
        return;
      case 'ExportAllDeclaration':
        scan.exportsAll ||= !node.exported;
        return request(node.source, 'static');
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        return request(
          node.source ?? undefined,
          ancestors.length === 1 ? 'static' : 'conditional',
          node.specifiers,
        );
      case 'ImportExpression':
        return request(node.source, 'conditional');
      case 'CallExpression':
        return listedName(node.callee) === 'require' ? request(node.arguments[0], 'require') : undefined;
      case 'AwaitExpression':
      case 'ForOfStatement':
        if ((node.type === 'AwaitExpression' || node.await) && !ancestors.some(isFunction)) {
          scan.topLevelAwait ??= position(node.start);
        }
    }
  };

  function result(): Scan {
    // A plugin takes jQuery as a parameter of the same name: `(function (jQuery) {…})(jQuery)`.
    for (const name of declared) if (!/^(?:\$|jQuery)$/.test(name)) scan.globals.delete(name);
    return scan;
  }

  return { visitor, result };
}

function ownerOf({ object }: AnyNode & { type: 'MemberExpression' }): string {
  return object.type === 'ThisExpression' ? 'this' : listedName(object);
}
