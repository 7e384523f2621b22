/** The view that each block tag and inclusion stands for. */
import { ConditionalWithView, IfView, LetView, WithView } from '../blaze/builtins.ts';
import { Cell } from '../blaze/cell.ts';
import { EachView } from '../blaze/each.ts';
import { environment } from '../blaze/environment.ts';
import { Template } from '../blaze/template.ts';
import { constant, dataOf, View, withView, type RenderFunction } from '../blaze/view.ts';
import { Dependency } from '../tracker/index.ts';
import { templateError } from './errors.ts';
import { builtInName, evaluate, evaluateTemplate, fixedTemplate } from './evaluate.ts';
import { templateNamed } from './names.ts';
import type { BlockNode, Expression, IncludeNode, TreeNode } from './tree.ts';

/** Gives the render function of a run of nodes. */
export type Renderer = (nodes: TreeNode[]) => RenderFunction;

/** The view for `node`, which is written inside `view`. */
export function blockView(node: BlockNode, view: View, renderer: Renderer): View {
  const content = node.content && renderer(node.content);
  const otherwise = node.otherwise && renderer(node.otherwise);
  if (node.kind === 'include') return inclusion(node, view, content, otherwise);
  if (node.kind === 'let') {
    return new LetView(
      node.keywords.map(([name, value]) => [name, reader(value, view)]),
      content!,
    );
  }
  const argument = reader(node.argument, view);
  if (node.kind === 'with') return new ConditionalWithView(argument, content!, otherwise);
  if (node.kind !== 'each') return new IfView(node.kind, argument, content!, otherwise);
  const complain = (message: string) => templateError(message, node.at);
  return new EachView(argument, content!, { otherwise, variableName: node.variable, complain });
}

const reader = (expression: Expression, view: View) => () => withView(view, () => evaluate(expression, view));

function withArguments(data: () => unknown, content: (view: View) => View): View {
  const view: WithView = new WithView(
    data,
    constant(() => content(view)),
  );
  view._forInclusion = true;
  return view;
}

function inclusion(
  node: IncludeNode,
  view: View,
  content?: RenderFunction,
  otherwise?: RenderFunction,
): View {
  const call = node.template;
  const builtIn = builtInName(call);
  const data = node.data && reader(node.data, view);
  if (builtIn === 'dynamic')
    return dynamicInclusion(node, data ?? (() => dataOf(view)), view, content, otherwise);

  const include = (inside: View): View => {
    const fixed = fixedTemplate(call, inside);
    if (fixed) return fixed.constructView(content, otherwise);
    return changingTemplate(() => evaluateTemplate(call, inside), node, content, otherwise);
  };
  const result = data ? withArguments(data, include) : include(view);
  if (builtIn === 'contentBlock' || builtIn === 'elseBlock') {
    // The block's data contexts are those of the caller: the template's own, and its arguments, are skipped.
    let outer = view._owner!.parentView;
    if (outer?.name === INCLUDE) outer = outer.parentView;
    result.parentView = outer instanceof WithView && outer._forInclusion ? outer.parentView : outer;
  }
  return result;
}

const INCLUDE = 'Spacebars.include';

/** Shows the template that `choose` gives, and renders anew only when that is another one. */
function changingTemplate(
  choose: () => unknown,
  node: IncludeNode,
  content?: RenderFunction,
  otherwise?: RenderFunction,
): View {
  const changes = new Dependency();
  let chosen: unknown;
  const view = new View(INCLUDE, () => {
    changes.depend();
    if (chosen instanceof Template) return chosen.constructView(content, otherwise);
    if (chosen === null) return null;
    throw templateError(`Expected template or null, found: ${String(chosen)}`, node.template.at);
  });
  view.onViewCreated(() =>
    view.autorun(() => {
      const next = choose();
      if (next !== chosen) changes.changed();
      chosen = next;
    }),
  );
  return view;
}

/** `{{> Template.dynamic template=name data=context}}`. Without `data`, the context is the surrounding one. */
function dynamicInclusion(
  node: IncludeNode,
  read: () => unknown,
  view: View,
  content?: RenderFunction,
  otherwise?: RenderFunction,
): View {
  const complain = (message: string) =>
    environment.reportError(templateError(message, node.template.at), 'template helper');
  const options = new Cell();
  const option = () => (options.get() ?? {}) as { template: string; data?: unknown };
  const check = (given: unknown) => {
    const keys = Object.keys(given ?? {});
    if (!keys.includes('template'))
      complain("Must specify name in the 'template' argument to {{> Template.dynamic}}.");
    const unknown = keys.find((key) => key !== 'template' && key !== 'data');
    if (unknown) complain(`Invalid argument to {{> Template.dynamic}}: ${unknown}`);
    return Object(given);
  };
  const data = () => ('data' in option() ? option().data : dataOf(view));
  const choose = () => templateNamed(option().template);
  const outer = new View(
    'Template.dynamic',
    constant(() => withArguments(data, () => changingTemplate(choose, node, content, otherwise))),
  );
  outer.onViewCreated(() => options.follow(outer, read, check));
  return outer;
}
