/** Reads the top level of an HTML file, where only `<head>`, `<body>`, `<template>` and comments may stand. */
import type { CompiledFile, ElementNode } from '../../meteor/spacebars/tree.ts';
import { isReservedName } from '../../meteor/templating/reserved-names.ts';
import { readChildren, readComment, readStartTag } from './content.ts';
import { Scanner } from './scanner.ts';
import { strip, trim } from './whitespace.ts';

export function readFile(path: string, text: string): { file: CompiledFile; head: string } {
  const scanner = new Scanner(path, text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  const file: CompiledFile = { templates: [], bodies: [] };
  const heads: string[] = [];
  for (scanner.skipSpace(); !scanner.atEnd; scanner.skipSpace()) {
    if (scanner.sees('<!--')) readComment(scanner);
    else readSection(scanner, file, heads);
  }
  return { file, head: heads.join('\n') };
}

function readSection(scanner: Scanner, file: CompiledFile, heads: string[]): void {
  const start = scanner.offset;
  const fail: (why: string) => never = (why) => scanner.fail(why, start);
  if (scanner.sees(/<!doctype|<html[\s>]/iy)) {
    fail('Meteor writes <!DOCTYPE html> and <html> for you. Keep only <head>, <body> and <template> here.');
  }
  if (!scanner.sees(/<(?:head|body|template)[\s/>]/iy)) {
    fail(
      'Only <head>, <body> and <template> can stand at the top of an HTML file. Move this inside one of them.',
    );
  }
  const { element } = readStartTag(scanner);
  const attributes = plainAttributes(element, fail);
  if (element.name === 'head') {
    if (attributes.size > 0) fail('<head> cannot have attributes.');
    heads.push(scanner.takeUntil(/<\/head\s*>/gi, 'This <head> is never closed. Add </head>.', start).trim());
    return;
  }
  const written = trim(readChildren(scanner, element.name, start));
  const content = attributes.get('whitespace') === 'strip' ? strip(written) : written;
  attributes.delete('whitespace');
  if (element.name === 'body') {
    file.bodies.push({ attributes: [...attributes], content });
    return;
  }
  const name = attributes.get('name');
  if (!name) fail('This template has no name. Write <template name="…">.');
  if (isReservedName(name))
    fail(`A template cannot be named "${name}": Template.${name} means something else.`);
  file.templates.push({ name, content, at: scanner.position(start) });
}

function plainAttributes(element: ElementNode, fail: (why: string) => never): Map<string, string> {
  const refuse = () => fail(`The attributes of <${element.name}> cannot hold {{…}}.`);
  if (element.spreads.length > 0) refuse();
  return new Map(
    element.attributes.map(([name, value]) => [
      name,
      value
        .map((part) => (typeof part === 'string' ? part : part.kind === 'reference' ? part.html : refuse()))
        .join(''),
    ]),
  );
}
