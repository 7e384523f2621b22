import { expect, test } from 'vitest';
import { isUnfinished } from './unfinished.ts';

test.each(['lists.insertAsync({', 'if (true) {\n  go();\n', '`one', '1 +', '/* a'])(
  '%j waits for more',
  (code) => {
    expect(isUnfinished(code)).toBe(true);
  },
);

test.each(['', 'await lists.findOneAsync()', "'{'", 'go())', "'open", '{ a: 1, b: 2 }'])(
  '%j is run',
  (code) => {
    expect(isUnfinished(code)).toBe(false);
  },
);
