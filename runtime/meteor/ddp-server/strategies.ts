export interface PublicationStrategy {
  /** Whether documents pass through the merge box. */
  useCollectionView: boolean;
  useDummyDocumentView: boolean;
  /** Whether a subscription remembers its ids, to remove them when it stops. */
  doAccountingForCollection: boolean;
}

/**
 * ### DDPServer.publicationStrategies
 *
 * `Meteor.server.setPublicationStrategy(collectionName, strategy)` says how much the server remembers
 * about a collection for each client:
 *
 * - `SERVER_MERGE`, the default, remembers every field, and sends only what is news.
 * - `NO_MERGE` remembers ids alone. Use it when only one publication sends the collection.
 * - `NO_MERGE_MULTI` is safe with several publications.
 * - `NO_MERGE_NO_HISTORY` remembers nothing, and removes nothing when a subscription stops.
 */
export const publicationStrategies = {
  SERVER_MERGE: { useDummyDocumentView: false, useCollectionView: true, doAccountingForCollection: true },
  NO_MERGE: { useDummyDocumentView: false, useCollectionView: false, doAccountingForCollection: true },
  NO_MERGE_MULTI: { useDummyDocumentView: true, useCollectionView: true, doAccountingForCollection: true },
  NO_MERGE_NO_HISTORY: {
    useDummyDocumentView: false,
    useCollectionView: false,
    doAccountingForCollection: false,
  },
} satisfies Record<string, PublicationStrategy>;
