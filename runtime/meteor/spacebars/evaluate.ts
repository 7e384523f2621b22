/**
 * Works out the value of an expression. A name is, in this order: a helper of the template, a
 * variable, a template (in an inclusion), a global helper, a field of the data context. Functions
 * along a path are called, and a promise anywhere makes the result a promise.
 */
import { isPromise } from '../blaze/cell.ts';
import { environment } from '../blaze/environment.ts';
import { globalHelpers } from '../blaze/index.ts';
import type { TemplateView } from '../blaze/template.ts';
import { dataOf, type View } from '../blaze/view.ts';
import { templateError } from './errors.ts';
import { Keywords } from './index.ts';
import { askedVariables, templateNamed, variableNamed } from './names.ts';
import { after, all } from './promises.ts';
import type { Call, Expression, Keyword } from './tree.ts';

type Arguments = readonly unknown[];

const NONE: Arguments = [];

const ownerOf = (view: View) => view._owner as TemplateView | null;

/** `Template.contentBlock` and its kin. `UI.` is the old prefix. */
const BUILT_IN = new Map<string | undefined, (owner: TemplateView) => unknown>([
  ['contentBlock', (owner) => owner.templateContentBlock],
  ['elseBlock', (owner) => owner.templateElseBlock],
  ['subscriptionsReady', (owner) => owner.templateInstance().subscriptionsReady()],
]);

/** The `name` of a path that is written `Template.name`. */
export function builtInName({ up, path }: Call): string | undefined {
  return up === undefined && (path[0] === 'Template' || path[0] === 'UI') ? path[1] : undefined;
}

export function evaluate(expression: Expression, view: View): unknown {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'object') return hashOf(expression.keywords, view);
  if (expression.args.length + expression.keywords.length === 0) return follow(expression, view, NONE);
  const args = expression.args.map((argument) => argumentOf(argument, view));
  args.push(new Keywords(hashOf(expression.keywords, view)));
  return after(all(args), (settled) => follow(expression, view, settled));
}

/** As on Meteor, a function that a nested call such as `(helper x)` returns is called in its turn. */
function argumentOf(expression: Expression, view: View): unknown {
  const value = evaluate(expression, view);
  const isNested = expression.kind === 'call' && expression.args.length + expression.keywords.length > 0;
  return isNested && typeof value === 'function' ? value() : value;
}

/** The value of the path in `{{> path}}`. */
export function evaluateTemplate(call: Call, view: View): unknown {
  return follow(call, view, NONE, true);
}

/** The template that `{{> name}}` always means here, unless a helper or a variable has the name. */
export function fixedTemplate({ up, path }: Call, view: View): ReturnType<typeof templateNamed> {
  const name = path[0]!;
  if (up !== undefined || path.length > 1) return null;
  return ownerOf(view)?.template._helper(name) != null || variableNamed(name, view)
    ? null
    : templateNamed(name);
}

function hashOf(keywords: Keyword[], view: View): Record<string, unknown> {
  return Object.fromEntries(keywords.map(([name, value]) => [name, argumentOf(value, view)]));
}

function follow(call: Call, view: View, args: Arguments, wantsTemplate = false): unknown {
  const { up, path } = call;
  if (up !== undefined) {
    const data = dataOf(view, up);
    return path.length > 0
      ? descend(call, data, 0, args)
      : args === NONE
        ? data
        : invoke(call, data, undefined, args);
  }
  if (path.length === 1) return lookUp(call, view, args, wantsTemplate);
  const builtIn = BUILT_IN.get(builtInName(call));
  if (builtIn) return descend(call, builtIn(ownerOf(view)!), 2, args);
  return descend(call, lookUp(call, view, NONE, false), 1, args);
}

/** Follows the path from its segment `from`. A false value ends it without complaint. */
function descend(call: Call, value: unknown, from: number, args: Arguments): unknown {
  for (let index = from; index < call.path.length; index++) {
    if (isPromise(value)) return after(value, (settled) => descend(call, settled, index, args));
    if (!value) return invoke(call, value, undefined, args);
    const field = (value as Record<string, unknown>)[call.path[index]!];
    value = invoke(call, field, value, index === call.path.length - 1 ? args : NONE);
  }
  return value;
}

function invoke(call: Call, value: unknown, self: unknown, args: Arguments): unknown {
  if (typeof value === 'function') return value.apply(self, args);
  if (args !== NONE)
    throw templateError(`Can't call non-function: ${call.path.join('.') || 'this'}`, call.at);
  return value;
}

/** The value of the path's first name. */
function lookUp(call: Call, view: View, args: Arguments, wantsTemplate: boolean): unknown {
  const name = call.path[0]!;
  const own = ownerOf(view)?.template._helper(name);
  if (own != null) return callHelper(call, own, view, args);
  const variable = variableNamed(name, view);
  if (variable) return args === NONE ? variable.get() : invoke(call, variable.get(), undefined, args);
  const shared = globalHelpers[name];
  if (shared != null) return callHelper(call, shared, view, args);
  if (name === '@pending' || name === '@resolved' || name === '@rejected') {
    const cells = askedVariables(args.slice(0, -1), view, (message) => templateError(message, call.at));
    return cells.some((cell) => cell.is(name.slice(1) as 'pending'));
  }

  const data = dataOf(view) as Record<string, unknown> | null;
  const field = data ? data[name] : null;
  if (!field) {
    if (wantsTemplate) throw templateError(`No such template: ${name}`, call.at);
    if (args !== NONE) throw templateError(`No such function: ${name}`, call.at);
    if (name[0] === '@' && field == null) throw templateError(`Unsupported directive: ${name}`, call.at);
  }
  return invoke(call, field, data, args);
}

/** A helper that throws gives nothing, and the rest of the page goes on. */
function callHelper(call: Call, helper: unknown, view: View, args: Arguments): unknown {
  if (typeof helper !== 'function') return invoke(call, helper, undefined, args);
  try {
    return helper.apply(dataOf(view) ?? {}, args);
  } catch (error) {
    environment.reportError(error, 'template helper');
  }
}
