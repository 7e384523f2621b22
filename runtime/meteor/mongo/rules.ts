/** The `allow` and `deny` rules of one collection. `validate.ts` applies them. */
import { checkedTransform } from '../minimongo/transform.ts';
import type { Document, Transform } from '../minimongo/types.ts';

type Answer = unknown;

export interface RuleSet {
  insert?(userId: string | null, document: Document): Answer;
  /** `fieldNames` are the top-level fields that `modifier` touches. */
  update?(userId: string | null, document: Document, fieldNames: string[], modifier: Document): Answer;
  remove?(userId: string | null, document: Document): Answer;
  insertAsync?: RuleSet['insert'];
  updateAsync?: RuleSet['update'];
  removeAsync?: RuleSet['remove'];
  /** The only fields that `update` and `remove` need to see. */
  fetch?: string[];
  /** Replaces the collection's transform; `null` turns it off. */
  transform?: Transform | null;
}

export interface AccessRules {
  allow: RuleSet[];
  deny: RuleSet[];
}

export function checkedRuleSet(
  kind: keyof AccessRules,
  rules: RuleSet,
  transform: Transform | null,
): RuleSet {
  for (const [key, value] of Object.entries(rules)) {
    if (/^(insert|update|remove)(Async)?$/.test(key)) {
      if (typeof value !== 'function') throw new Error(`${kind}: Value for \`${key}\` must be a function`);
    } else if (key === 'fetch') {
      if (value && !Array.isArray(value)) throw new Error(`${kind}: Value for \`fetch\` must be an array`);
    } else if (key !== 'transform') throw new Error(`${kind}: Invalid key: ${key}`);
  }
  return {
    ...rules,
    transform: rules.transform === undefined ? transform : checkedTransform(rules.transform),
  };
}
