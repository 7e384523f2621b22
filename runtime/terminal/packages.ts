/**
 * `meteor add`, `remove`, `list`, `search` and `show`. An edit of `.meteor/packages` keeps its
 * comments, versions and order, and a command with one bad name in it changes nothing.
 */
import { findPackage, listedPackages, packageNameOn, PACKAGES, PACKAGES_PATH } from '../build/packages.ts';
import { resolvePackages, unknownPackageMessage } from '../build/packages.ts';
import { decodeText } from '../build/text.ts';
import type { ProjectFiles } from '../build/types.ts';
import { type Command, CommandError } from './command.ts';
import { table } from './text.ts';

export const listedNames = (files: ProjectFiles): string[] => [
  ...new Set(listedPackages(files).map(({ name }) => name)),
];

export const offeredNames = (): string[] =>
  PACKAGES.flatMap(({ name, internal }) => (internal ? [] : [name]));

const describe = (name: string): string => findPackage(name)?.description ?? 'Not available in Bolide';

/** A project without the file has a default list, which the first edit writes out. */
function linesOf(files: ProjectFiles): string[] {
  const content = files.get(PACKAGES_PATH);
  if (content === undefined) return listedNames(files);
  const text = decodeText(content).replace(/\r?\n$/, '');
  return text ? text.split(/\r?\n/) : [];
}

const textOf = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** There is one version of each package here, so `name@1.0` is just `name`. */
function namesIn(args: string[], example: string): string[] {
  const names = [...new Set(args.filter((word) => !word.startsWith('-')).map(packageNameOn))].filter(Boolean);
  if (!names.length) throw new CommandError(`Name a package, as in: meteor ${example}`);
  return names;
}

export const add: Command = async (args, { project, editor }) => {
  const names = namesIn(args, 'add accounts-password');
  const unknown = names.find((name) => !findPackage(name));
  if (unknown) throw new CommandError(unknownPackageMessage(unknown));
  const files = await project.files();
  const listed = listedNames(files);
  const added = names.filter((name) => !listed.includes(name));
  for (const name of names) {
    if (added.includes(name)) editor.print(`${name}: added. ${describe(name)}`, 'ok');
    else editor.print(`${name} is already in this app.`);
  }
  if (added.length) await project.writePackages(textOf([...linesOf(files), ...added]));
};

export const remove: Command = async (args, { project, editor }) => {
  const names = namesIn(args, 'remove insecure');
  const files = await project.files();
  const listed = listedNames(files);
  const absent = names.find((name) => !listed.includes(name));
  if (absent) throw new CommandError(`${absent} is not in ${PACKAGES_PATH}. "meteor list" shows what is.`);
  const kept = listed.filter((name) => !names.includes(name));
  for (const name of names) {
    const user = kept.find((other) => resolvePackages([other]).includes(name));
    editor.print(
      `${name}: removed dependency${user ? `, but it stays loaded because ${user} needs it` : ''}`,
      'ok',
    );
  }
  await project.writePackages(textOf(linesOf(files).filter((line) => !names.includes(packageNameOn(line)))));
};

function tree(names: string[], margin: string, shown: Set<string>): string[] {
  return names.flatMap((name) => {
    const { implies = [], uses = [] } = findPackage(name) ?? {};
    const parts = shown.has(name) ? [] : [...implies, ...uses];
    shown.add(name);
    return [margin + name, ...tree(parts, `${margin}  `, shown)];
  });
}

export const list: Command = async (args, { project, editor }) => {
  const names = listedNames(await project.files()).sort();
  if (!names.length) editor.print(`${PACKAGES_PATH} lists no packages.`);
  else if (args.includes('--tree')) editor.print(tree(names, '', new Set()).join('\n'));
  else editor.print(table(names.map((name) => [name, describe(name)])));
};

export const search: Command = async ([word = ''], { editor }) => {
  const found = offeredNames().filter((name) =>
    `${name} ${describe(name)}`.toLowerCase().includes(word.toLowerCase()),
  );
  if (!found.length)
    throw new CommandError(`No package here matches "${word}". "meteor search" lists them all.`);
  editor.print(table(found.map((name) => [name, describe(name)])));
};

export const show: Command = async (args, { editor }) => {
  for (const name of namesIn(args, 'show mongo')) {
    const info = findPackage(name);
    if (!info) throw new CommandError(unknownPackageMessage(name));
    const facts = { Implies: info.implies, Uses: info.uses, Exports: info.globals };
    editor.print(`${name}: ${info.description}`);
    for (const [label, names] of Object.entries(facts))
      if (names.length) editor.print(`${label}: ${names.join(', ')}`);
  }
};
