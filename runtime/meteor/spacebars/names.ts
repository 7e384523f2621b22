/** What a name in a template can stand for, apart from the template's own helpers and the data context. */
import { LetView } from '../blaze/builtins.ts';
import type { Cell } from '../blaze/cell.ts';
import { Template } from '../blaze/template.ts';
import type { View } from '../blaze/view.ts';

/** Templates that exist unless the app defines its own of that name. */
export const fallbackTemplates = new Map<string, Template>();

export function templateNamed(name: string): Template | null {
  const found: unknown = Object.hasOwn(Template, name) && Reflect.get(Template, name);
  return found instanceof Template ? found : (fallbackTemplates.get(name) ?? null);
}

/** A variable of an enclosing `#let` or `#each`, in the same template. */
export function variableNamed(name: string, view: View): Cell | undefined {
  for (let scope = view._scope; scope; scope = scope._outerScope) {
    const cell = scope._variable(name);
    if (cell) return cell;
  }
}

/** What `@pending`, `@resolved` and `@rejected` ask about: the named variables, or all of the innermost `#let`. */
export function askedVariables(names: unknown[], view: View, fail: (message: string) => Error): Cell[] {
  if (names.length > 0) {
    return names.map((name) => {
      const cell = variableNamed(String(name), view);
      if (!cell) throw fail(`Binding for "${String(name)}" was not found.`);
      return cell;
    });
  }
  let scope = view._scope;
  while (scope && !(scope instanceof LetView)) scope = scope._outerScope;
  return scope ? [...scope._variables.values()] : [];
}
