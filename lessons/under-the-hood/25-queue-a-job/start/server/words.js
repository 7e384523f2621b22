export async function pagesOf(notebook) {
  const json = await Assets.getTextAsync('notebooks.json');
  return JSON.parse(json)[notebook];
}

// Map: one page gives a [word, 1] pair for each long word.
export async function map(page) {
  // Stands in for work that really takes time.
  await new Promise((done) => setTimeout(done, 300));
  const words = page.toLowerCase().match(/[a-z]{5,}/g) ?? [];
  return words.map((word) => [word, 1]);
}

// Reduce: all the pairs give the three commonest words.
export function reduce(pairs) {
  const totals = new Map();
  for (const [word, count] of pairs) {
    totals.set(word, (totals.get(word) ?? 0) + count);
  }
  return [...totals]
    .map(([word, count]) => ({ word, count }))
    .sort((a, b) => b.count - a.count)
    .slice(0, 3);
}
