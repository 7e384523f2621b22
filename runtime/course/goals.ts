/** Reads the names of a step's goals, and finds the modules that they need, without running any of them. */
import { posix } from 'node:path';
import { parse, type AnyNode, type Program } from 'acorn';
import type { ProjectFiles } from '../build/types.ts';
import { textOf, type Report } from './folder.ts';
import type { GoalSummary } from './types.ts';

const goalKeys = ['name', 'check', 'live', 'solve'];
const lineOf = (node: AnyNode) => node.loc?.start.line ?? 1;

/** Parses a module, and adds it and all that it imports to `modules`. */
function readModule(course: ProjectFiles, file: string, modules: Map<string, string>, report: Report) {
  const code = textOf(course, file) ?? '';
  modules.set(file, code);
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    report(file, loc?.line ?? 1, message.replace(/ \(\d+:\d+\)$/, '.'));
    return null;
  }
  for (const node of program.body) {
    if (!('source' in node) || !node.source) continue;
    const specifier = String(node.source.value);
    const path = posix.join(posix.dirname(file), specifier);
    if (!/^\.\.?\/.*\.js$/.test(specifier) || !course.has(path)) {
      report(file, lineOf(node), `"${specifier}" is not the relative path of a .js file in this course.`);
    } else if (!modules.has(path)) {
      readModule(course, path, modules, report);
    }
  }
  return program;
}

/** Gives the goal, or what is wrong with it. */
function readGoal(node: AnyNode | null): GoalSummary | string {
  if (node?.type !== 'ObjectExpression') return 'Write each goal in place, as { name, check }.';
  const values = new Map<string, unknown>();
  for (const property of node.properties) {
    const key = property.type === 'Property' && property.key.type === 'Identifier' ? property.key.name : '';
    if (property.type !== 'Property' || !goalKeys.includes(key)) {
      return `A goal has only these keys: ${goalKeys.join(', ')}.`;
    }
    values.set(key, property.value.type === 'Literal' ? property.value.value : property.value);
  }
  const name = values.get('name');
  const live = values.get('live') ?? false;
  if (typeof name !== 'string' || !name.trim()) return 'A goal needs a name, as a string in quotes.';
  if (typeof live !== 'boolean') return '"live" must be true or false.';
  if (!values.has('check')) return 'A goal needs a check function.';
  if (live !== values.has('solve')) {
    return 'A live goal, and only a live goal, needs a solve function that does what the learner is asked to.';
  }
  return { name, live };
}

/** The goals in `file`, a path in the course. The modules to serve with them are added to `modules`. */
export function readGoals(
  course: ProjectFiles,
  file: string,
  modules: Map<string, string>,
  report: Report,
): GoalSummary[] {
  const program = course.has(file) ? readModule(course, file, modules, report) : null;
  if (!program) return [];
  const list = program.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  if (list?.type !== 'ArrayExpression' || list.elements.length === 0) {
    report(file, list ? lineOf(list) : 1, 'List the goals as: export default [{ name, check }].');
    return [];
  }
  const goals: GoalSummary[] = [];
  for (const element of list.elements) {
    const goal = readGoal(element);
    const line = lineOf(element ?? list);
    if (typeof goal === 'string') report(file, line, goal);
    else if (goals.some(({ name }) => name === goal.name)) report(file, line, 'Two goals have this name.');
    else goals.push(goal);
  }
  return goals;
}
