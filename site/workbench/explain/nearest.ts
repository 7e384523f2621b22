const MAX_NAME_LENGTH = 100;

/** The fewest insertions, deletions and changes of a character that turn one text into the other. */
function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let i = 1; i <= one.length; i++) {
    const next = [i];
    for (let j = 1; j <= other.length; j++) {
      next[j] = Math.min(row[j]! + 1, next[j - 1]! + 1, row[j - 1]! + Number(one[i - 1] !== other[j - 1]));
    }
    row = next;
  }
  return row[other.length]!;
}

/** The name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  if (typed.length > MAX_NAME_LENGTH) return undefined;
  const allowed = Math.max(2, Math.floor(typed.length / 4));
  return names
    .filter((name) => name !== typed && Math.abs(name.length - typed.length) <= allowed)
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed && edits < typed.length)
    .sort((a, b) => a.edits - b.edits)[0]?.name;
}
