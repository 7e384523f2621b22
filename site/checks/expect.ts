/** A goal's assertions. One that fails throws a `Miss`, worded for the learner. */
import { equals, resembles } from './compare.ts';
import type { ElementView } from './in-page.ts';
import { Locator } from './locator.ts';
import { code, Miss, show, type Shortfall } from './miss.ts';

type Text = string | RegExp;

const contains = (text: string, part: Text) =>
  typeof part === 'string' ? text.toLowerCase().includes(part.toLowerCase()) : equals(text, part);

/** `wanted` holds the words for the assertion, and then for its opposite. */
type Assert = (holds: boolean, saw: string, wanted: [string, string]) => void;

const exactly = (wanted: unknown): [string, string] => [show(wanted), `anything but ${show(wanted)}`];
const including = (part: unknown): [string, string] => [
  `it to include ${show(part)}`,
  `it not to include ${show(part)}`,
];

function valueMatchers(value: unknown, assert: Assert) {
  const saw = show(value);
  const toEqual = (wanted: unknown) => assert(equals(value, wanted), saw, exactly(wanted));
  return {
    toBe: toEqual,
    toEqual,
    toExist: () => assert(value !== undefined && value !== null, saw, ['one', 'none']),
    toMatchObject: (part: object) => assert(resembles(value, part), saw, including(part)),
    /** An item of an array that resembles `part`, or a part of a string. */
    toContain(part: unknown) {
      const inText = typeof value === 'string' && contains(value, part as Text);
      assert(
        Array.isArray(value) ? value.some((item) => resembles(item, part)) : inText,
        saw,
        including(part),
      );
    },
    toHaveLength(wanted: number) {
      const length = (value as unknown[] | undefined)?.length;
      assert(length === wanted, show(length), exactly(wanted));
    },
    toBeGreaterThan: (limit: number) =>
      assert(Number(value) > limit, saw, [`more than ${limit}`, `${limit} at most`]),
    toBeLessThan: (limit: number) =>
      assert(Number(value) < limit, saw, [`less than ${limit}`, `${limit} at least`]),
    /** For what `call` or `attempt` gave. With `error`, that must be the error's code. */
    toBeRefused(error?: unknown) {
      const answer = value as { error?: unknown; reason?: string };
      const refused = 'error' in answer;
      const outcome = refused ? `the error ${code(`${answer.reason} [${answer.error}]`)}` : 'it succeed';
      const refusal = error === undefined ? 'it refused' : `it refused with ${show(error)}`;
      assert(refused && (error === undefined || equals(answer.error, error)), outcome, [
        refusal,
        'it to succeed',
      ]);
    },
  };
}

function locatorMatchers(locator: Locator, assert: Assert) {
  /** `judge` gives whether it holds, and what was seen. */
  async function look(wanted: [string, string], judge: (elements: ElementView[]) => [boolean, string]) {
    const elements = await locator.elements();
    const [holds, saw] = judge(elements);
    assert(holds, elements.length > 0 ? saw : `no ${locator} on the page`, wanted);
  }
  const textsOf = (elements: ElementView[]) => elements.map(({ text }) => text);
  return {
    toBeVisible: () => look(['it on show', 'it gone'], (all) => [all.length > 0, 'it on show']),
    toBeHidden: () => look(['it gone', 'it on show'], (all) => [all.length === 0, 'it on show']),
    toHaveCount: (count: number) => look(exactly(count), (all) => [all.length === count, show(all.length)]),
    toBeFocused: () =>
      look(['it to have the focus', 'the focus elsewhere'], (all) => {
        const focused = all.some((element) => element.focused);
        return [focused, focused ? 'the focus on it' : 'the focus elsewhere'];
      }),
    /** The whole text of the one element, or given an array, of each element in order. */
    toHaveText: (wanted: Text | Text[]) =>
      look(exactly(wanted), (all) => [equals(textsOf(all), [wanted].flat()), show(textsOf(all))]),
    /** Part of the text of any element, in either case. */
    toContainText: (part: Text) =>
      look(including(part), (all) => [all.some(({ text }) => contains(text, part)), show(textsOf(all))]),
    toHaveValue: (wanted: Text) =>
      look(exactly(wanted), ([first]) => [equals(first?.value, wanted), show(first?.value)]),
    toHaveAttribute: (name: string, wanted: Text = /^/) =>
      look([`${code(name)} to be ${show(wanted)}`, `${code(name)} not to be ${show(wanted)}`], ([first]) => {
        const value = new Map(first?.attributes).get(name);
        return [equals(value, wanted), show(value)];
      }),
  };
}

/** `subject` says what is being looked at, in the learner's terms. Await the matchers of a locator. */
export function expect(value: unknown, subject?: string) {
  if (value instanceof Promise) throw new TypeError('expect() was given a promise. Put await before it.');
  const matchers = (negated: boolean) => {
    const assert: Assert = (holds, saw, wanted) => {
      const named = subject ?? (value instanceof Locator ? String(value) : undefined);
      if (holds === negated) throw new Miss({ subject: named, saw, wanted: wanted[negated ? 1 : 0] });
    };
    return value instanceof Locator ? locatorMatchers(value, assert) : valueMatchers(value, assert);
  };
  return { ...matchers(false), not: matchers(true) };
}

/** Fails in words of the author's own. */
expect.that = (condition: unknown, shortfall: Shortfall): void => {
  if (!condition) throw new Miss(shortfall);
};
