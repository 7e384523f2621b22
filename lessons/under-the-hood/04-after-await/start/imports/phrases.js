export function verdict(count) {
  if (count < 5) return 'A quiet night.';
  if (count < 8) return 'Worth staying up.';
  if (count < 14) return 'Wake the neighbours!';
  return 'A storm!';
}
