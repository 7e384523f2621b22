/** The slip that raises no error: the server has the data, and the client never asks for it. */
import { listedPackages } from '../../../runtime/build/packages.ts';
import type { ProjectFiles } from '../../../runtime/build/types.ts';
import type { CachedCollection, DatabaseSnapshot } from '../../../runtime/meteor/tools.ts';
import { findAll, publicationNames } from './sources.ts';

/** True when nothing in the project could bring a document to a client. */
export function neverSubscribes(files: ProjectFiles): boolean {
  if (listedPackages(files).some(({ name }) => name === 'autopublish')) return false;
  return findAll(files, /(\.subscribe\(|\.publish\(\s*null)/g).length === 0;
}

/** Explains a collection that is full on the server and empty on a client of a project that `neverSubscribes`. */
export function explainEmptyCache(
  files: ProjectFiles,
  database: DatabaseSnapshot,
  cache: readonly CachedCollection[],
): string | null {
  const starved = database.collections.find(
    ({ name, documents }) =>
      documents.length > 0 &&
      !/^(users$|meteor_)/.test(name) &&
      cache.some((cached) => cached.name === name && cached.documents.length === 0),
  );
  if (!starved) return null;
  const [publication] = publicationNames(files);
  const remedy = publication
    ? `It has to ask for them, with \`Meteor.subscribe('${publication}')\`.`
    : 'Without `autopublish`, the server must publish them and the client must subscribe.';
  return `The server has documents in \`${starved.name}\`, and the client has none. ${remedy}`;
}
