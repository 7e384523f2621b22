/** The variables that a piece of syntax declares or assigns. */
import type { AnyNode } from 'acorn';

/** For a pattern or a declaration. A member expression binds nothing. */
export function boundNames(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap((item) => boundNames(item.type === 'Property' ? item.value : item));
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(node.left);
    case 'RestElement':
      return boundNames(node.argument);
    case 'ParenthesizedExpression':
      return boundNames(node.expression);
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator) => boundNames(declarator.id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return boundNames(node.id);
    case 'ImportDeclaration':
      return node.specifiers.map((specifier) => specifier.local.name);
    default:
      return [];
  }
}

/** The name in an import or export list, which may be written as a string. */
export function listedName(node: AnyNode): string {
  return node.type === 'Identifier' ? node.name : node.type === 'Literal' ? String(node.value) : '';
}

/** What an import specifier takes from its module. `*` is the whole namespace. */
export function importedName(specifier: AnyNode): string {
  if (specifier.type === 'ImportSpecifier') return listedName(specifier.imported);
  if (specifier.type === 'ExportSpecifier') return listedName(specifier.local);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}
