/** `meteor/minimongo`: collections in memory, with live queries. */
import { wireId } from '../ddp-common/documents.ts';
import { looksLikeObjectID, ObjectID, parseWireId } from './object-id.ts';
import { compileSelector } from './selector.ts';
import { compileSort } from './sort.ts';
import { type Document, MINIMONGO, type Selector, type SortSpecifier } from './types.ts';

export { Cursor } from './cursor.ts';
export { LocalCollection } from './local-collection.ts';

/** `Minimongo.Matcher`: tests documents against a selector, without a collection. */
class Matcher {
  readonly documentMatches: (document: Document) => { result: boolean };

  constructor(selector: Selector) {
    const { test } = compileSelector(selector, MINIMONGO);
    this.documentMatches = (document) => ({ result: test(document, {}) });
  }
}

/** `Minimongo.Sorter`: turns a sort specifier into a comparator for `Array.prototype.sort`. */
class Sorter {
  readonly getComparator: () => (a: Document, b: Document) => number;

  constructor(specifier: SortSpecifier) {
    const { keyOf, compare } = compileSort(specifier, MINIMONGO);
    this.getComparator = () => (a, b) => compare(keyOf(a), keyOf(b));
  }
}

export const Minimongo = { Matcher, Sorter };

/** `meteor/mongo-id`: ids, and their form on the wire. */
export const MongoID = {
  ObjectID,
  idStringify: wireId,
  idParse: parseWireId,
  _looksLikeObjectID: looksLikeObjectID,
};
