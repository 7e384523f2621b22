/**
 * Judges a client's write by a collection's rules. It goes through only if no `deny` rule returns
 * true and some `allow` rule does.
 * Without a transform a rule is given the write's own document and modifier, so it can add to them.
 */
import { EJSON } from '../ejson/index.ts';
import { MeteorError } from '../meteor/error.ts';
import type { LocalCollection } from '../minimongo/local-collection.ts';
import type { Document, Id, Selector } from '../minimongo/types.ts';
import { isObject } from '../minimongo/values.ts';
import type { Operation, WireUpdateOptions } from './backend.ts';
import type { AccessRules, RuleSet } from './rules.ts';

export interface ClientWrite {
  operation: Operation;
  /** As it was called: `update` or `updateAsync`. */
  method: string;
  userId: string | null;
  args: unknown[];
  /** The id that an insert without one is going to get. */
  newId: Id | undefined;
}

type Rule = (userId: string | null, document: Document, ...more: unknown[]) => unknown;

/** The operators whose effect a rule can tell from the field names. */
const PLAIN_OPERATORS = /^\$(inc|set|unset|addToSet|pop|pullAll|pull|pushAll|push|bit)$/;

export function deny(why?: string): never {
  throw new MeteorError(403, why ? `Access denied. ${why}` : 'Access denied');
}

function touchedFields(modifier: unknown, options: WireUpdateOptions | undefined): string[] {
  if (!isObject(modifier)) throw new MeteorError(400, 'Match failed');
  if (options?.upsert || options?._returnObject) deny('Upserts not allowed in a restricted collection.');
  const operators = Object.keys(modifier);
  if (!operators.length || operators.some((operator) => !operator.startsWith('$'))) {
    deny(
      "In a restricted collection you can only update documents, not replace them. Use a Mongo update operator, such as '$set'.",
    );
  }
  const paths = operators.flatMap((operator) => {
    if (!PLAIN_OPERATORS.test(operator)) deny(`Operator ${operator} not allowed in a restricted collection.`);
    return Object.keys(Object(modifier[operator]) as object);
  });
  return [...new Set(paths.map((path) => path.split('.')[0]!))];
}

/** The union of the `fetch` lists, unless some rule that reads documents has none. */
function fieldsToFetch({ allow, deny }: AccessRules): Document | undefined {
  const readers = [...allow, ...deny].filter(
    (set) => set.update ?? set.updateAsync ?? set.remove ?? set.removeAsync ?? set.fetch,
  );
  if (readers.some((set) => !set.fetch)) return undefined;
  return Object.fromEntries(readers.flatMap((set) => set.fetch!).map((field) => [field, 1]));
}

/** Resolves to false if the document is not there, and rejects if the write is refused. */
export async function validate(
  write: ClientWrite,
  rules: AccessRules,
  documents: LocalCollection,
): Promise<boolean> {
  const { operation, method, userId, args, newId } = write;
  // Either spelling of a key covers both forms of a write. Given both, a set is asked only once.
  const ruleIn = (set: RuleSet): Rule | undefined =>
    (set[method as Operation] ?? set[operation] ?? set[`${operation}Async`]) as Rule | undefined;
  if (!rules.allow.some(ruleIn)) {
    deny(`No allow validators set on restricted collection for method '${method}'.`);
  }

  const more = operation === 'update' ? [touchedFields(args[1], args[2] as WireUpdateOptions), args[1]] : [];
  const document =
    operation === 'insert'
      ? (args[0] as Document)
      : documents.findOne(args[0] as Selector, { fields: fieldsToFetch(rules) });
  if (!document) return false;

  const anySays = async (sets: RuleSet[]): Promise<boolean> => {
    for (const set of sets) {
      const rule = ruleIn(set);
      if (!rule) continue;
      const seen = set.transform?.({ _id: newId, ...EJSON.clone(document) }) ?? document;
      if (await rule(userId, seen, ...more)) return true;
    }
    return false;
  };
  if ((await anySays(rules.deny)) || !(await anySays(rules.allow))) deny();
  return true;
}
