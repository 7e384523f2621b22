/**
 * Reads a selector as people type one: `{ total: { $gt: 100 }, region: /^us/i }`. The text is
 * parsed, and only its literals are taken. None of it is ever run.
 */
import { parse, type Expression, type SpreadElement } from 'acorn';
import type { JsonObject } from '../../../runtime/meteor/host.ts';
import { jsonMatcher } from '../../../runtime/meteor/minimongo/json-matcher.ts';
import { isObject } from '../model/values.ts';

/** Throws an error whose message is for the user. The braces may be left out, and a string is an `_id`. */
export function compileSelectorText(typed: string): (document: JsonObject) => boolean {
  // A phone's keyboard curls quotes. Inside straight ones, they are meant.
  const text = /['"]/.test(typed) ? typed : typed.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  const source = /^\s*(\{|(['"])[^'"]*\2\s*$)/.test(text) ? text : `{${text}}`;
  let statements;
  try {
    statements = parse(`(${source}\n)`, { ecmaVersion: 'latest' }).body;
  } catch {
    throw new Error('This is not a whole selector yet. One looks like { total: { $gt: 100 } }.');
  }
  const [statement] = statements;
  if (statements.length > 1 || statement?.type !== 'ExpressionStatement')
    throw new Error('Write one selector.');
  const selector = literal(statement.expression);
  return jsonMatcher(isObject(selector) ? selector : { _id: selector });
}

function literal(node: Expression | SpreadElement | null): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.value;
    case 'ArrayExpression':
      return node.elements.map(literal);
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.map((property) => {
          if (property.type !== 'Property' || property.computed) return [literal(null)];
          if (property.shorthand) throw new Error('Give each field a value, as in { total: 100 }.');
          const { key, value } = property;
          return [key.type === 'Identifier' ? key.name : String(literal(key)), literal(value)];
        }),
      );
    case 'UnaryExpression':
      if (node.operator === '-') return -Number(literal(node.argument));
      break;
    case 'Identifier':
      if (node.name === 'Infinity' || node.name === 'NaN') return Number(node.name);
      throw new Error(`Put quotes round text: '${node.name}'.`);
    case 'NewExpression':
    case 'CallExpression': {
      const maker = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
      const name = maker.type === 'Identifier' ? maker.name : '';
      const [first] = node.arguments.map(literal) as (string | number | undefined)[];
      if (name === 'Date' || name === 'ISODate') return new Date(first ?? Date.now());
      if (/^ObjectI[dD]$/.test(name)) return { $type: 'oid', $value: first };
    }
  }
  throw new Error('A selector here holds only values, dates and regular expressions. No code is run.');
}
