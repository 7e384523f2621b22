/**
 * Turns `import` and `export` into calls on the loader's `ModuleHandle`. An import becomes a plain
 * variable that the loader keeps up to date, so names in errors and the debugger stay as written.
 */
import type { AnyNode, ExportDefaultDeclaration, Program } from 'acorn';
import type { Edits } from './edits.ts';
import { boundNames, importedName, listedName } from './names.ts';
import { positionsIn, SourceError } from './parse.ts';
import { afterDirectives, type Visitor } from './walk.ts';

/** The variable that holds the module's handle. */
export const HANDLE = '$$m';

const DEFAULT = '$$default';

const quote = (value: unknown) => JSON.stringify(value);

export interface Linking {
  visitor: Visitor;
  /** Every exported name. */
  exports: string[];
  /** Once the walk is over: code to run before the module's body. It is empty if there is nothing to link. */
  header(): string;
}

function defaultLocal({ declaration }: ExportDefaultDeclaration): string {
  return (declaration.type.endsWith('Declaration') && boundNames(declaration)[0]) || DEFAULT;
}

/** Each exported name, with the local variable behind it. What is passed on gets a hidden variable. */
function exportsOf(node: AnyNode): [name: string, local: string][] {
  if (node.type === 'ExportDefaultDeclaration') return [['default', defaultLocal(node)]];
  if (node.type === 'ExportAllDeclaration')
    return node.exported ? [[listedName(node.exported), `$$${node.start}`]] : [];
  if (node.type !== 'ExportNamedDeclaration') return [];
  if (node.declaration) return boundNames(node.declaration).map((name) => [name, name]);
  return node.specifiers.map(({ exported, local, start }) => [
    listedName(exported),
    node.source ? `$$${start}` : listedName(local),
  ]);
}

/** `declare` is the keyword for imported variables, or empty if they are declared elsewhere. */
export function linkModules(edits: Edits, program: Program, declare = 'let'): Linking {
  const exported = program.body.flatMap(exportsOf);
  const locals = new Set(exported.map(([, local]) => local));
  const links: string[] = [];

  function link(source: AnyNode, bindings: string[][], keyword: string, star = false): string {
    const variables =
      keyword && bindings.length > 0 ? `${keyword} ${bindings.map(([, local]) => local)};` : '';
    const setters = bindings.map(([name, local]) => `[${quote(name)},$$v=>${local}=$$v]`);
    return `${variables}${HANDLE}.link(${quote(listedName(source))},[${setters}],${source.start},${star});`;
  }

  function rewriteImport(node: AnyNode & { type: 'ImportDeclaration' }, parent: AnyNode): void {
    const bindings = node.specifiers.map((specifier) => [importedName(specifier), specifier.local.name]);
    let left = ';';
    if (parent === program) links.push(link(node.source, bindings, declare));
    else if (parent.type !== 'BlockStatement') left = `{${link(node.source, bindings, 'var')}}`;
    else edits.insert(afterDirectives(parent), `;${link(node.source, bindings, 'let')}`);
    edits.replace(node.start, node.end, left);
  }

  function rewriteExport(node: AnyNode): void {
    if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      const unnamed = defaultLocal(node) === DEFAULT;
      const hoisted = declaration.type === 'FunctionDeclaration';
      edits.replace(node.start, declaration.start, unnamed && !hoisted ? `;const ${DEFAULT}=` : ';');
      if (unnamed && hoisted) edits.insert(edits.source.indexOf('(', declaration.start), ` ${DEFAULT}`);
    } else if (node.type === 'ExportNamedDeclaration') {
      edits.replace(node.start, node.declaration?.start ?? node.end, ';');
      const bindings = node.specifiers.map((specifier) => [importedName(specifier), `$$${specifier.start}`]);
      if (node.source) links.push(link(node.source, bindings, 'let'));
    } else if (node.type === 'ExportAllDeclaration') {
      edits.replace(node.start, node.end, ';');
      links.push(link(node.source, node.exported ? [['*', `$$${node.start}`]] : [], 'let', !node.exported));
    }
  }

  const setsExport = (target: AnyNode) => boundNames(target).some((name) => locals.has(name));

  const visitor: Visitor = (node, ancestors) => {
    const parent = ancestors.at(-1)!;
    const syncAfter = () => void edits.insert(node.end, `;${HANDLE}.sync();`);
    switch (node.type) {
      case 'ImportDeclaration':
        return rewriteImport(node, parent);
      case 'ExportAllDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportNamedDeclaration':
        if (parent !== program) {
          const { line, column } = positionsIn(edits.source)(node.start);
          throw new SourceError(
            '`export` works only at the top level of a file, outside any block.',
            line,
            column,
          );
        }
        rewriteExport(node);
        return 'declaration' in node && node.declaration ? syncAfter : undefined;
      case 'VariableDeclaration':
      case 'ClassDeclaration':
        return parent === program && setsExport(node) ? syncAfter : undefined;
      case 'AssignmentExpression':
      case 'UpdateExpression':
        // A variable that only shadows an export costs a needless sync, and does no harm.
        if (!setsExport('left' in node ? node.left : node.argument)) return;
        edits.insert(node.start, ` ${HANDLE}.sync(`);
        return () => edits.insert(node.end, ')');
      case 'ImportExpression':
        return void edits.replace(node.start, node.start + 'import'.length, `${HANDLE}.import`);
      case 'MetaProperty':
        if (node.meta.name === 'import') edits.replace(node.start, node.end, `${HANDLE}.meta`);
    }
  };

  function header(): string {
    const getters = exported.map(([name, local]) => `[${quote(name)},()=>${local}]`);
    const exportsAnything = program.body.some((node) => node.type.startsWith('Export'));
    return (exportsAnything ? `${HANDLE}.export([${getters}]);` : '') + links.join('');
  }

  return { visitor, exports: exported.map(([name]) => name), header };
}
