/** Puts some of `owner`'s methods on `target`, bound, so that they also work when passed around alone. */
export function lend<Owner>(target: object, owner: Owner, names: (keyof Owner)[]): void {
  for (const name of names) {
    Object.assign(target, { [name]: (owner[name] as (...args: unknown[]) => unknown).bind(owner) });
  }
}
