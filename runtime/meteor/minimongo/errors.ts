/** A write or a query that a collection refused. The collection is left as it was. */
export class MinimongoError extends Error {
  override name = 'MinimongoError';
}

export function refuse(message: string): never {
  throw new MinimongoError(message);
}
