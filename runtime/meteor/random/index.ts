/**
 * ## Random
 *
 * `import { Random } from 'meteor/random'`. Ids, secrets and numbers, from the platform's secure source.
 */
import Alea from 'alea';

/** No two of these are easily mistaken for each other. */
const ID_ALPHABET = '23456789ABCDEFGHJKLMNPQRSTWXYZabcdefghijkmnopqrstuvwxyz';
const SECRET_ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_';

export class RandomGenerator {
  /**
   * ### Random.fraction
   *
   * `Random.fraction()` is a number from 0 up to, but not including, 1.
   */
  readonly fraction: () => number;

  constructor(fraction: () => number) {
    this.fraction = fraction;
  }

  /**
   * ### Random.id
   *
   * `Random.id([length])` is a unique id such as `Jjwjg6gouWLXhMGKW`, 17 characters unless told.
   */
  id(length = 17): string {
    return this.#string(length, ID_ALPHABET);
  }

  /**
   * ### Random.secret
   *
   * `Random.secret([length])` is text that cannot be guessed: 43 characters, 256 bits, unless told.
   */
  secret(length = 43): string {
    return this.#string(length, SECRET_ALPHABET);
  }

  /**
   * ### Random.hexString
   *
   * `Random.hexString(length)` is that many hexadecimal digits.
   */
  hexString(length: number): string {
    return this.#string(length, '0123456789abcdef');
  }

  /**
   * ### Random.choice
   *
   * `Random.choice(items)` is one item of an array, or one character of a string.
   */
  choice<T>(items: ArrayLike<T>): T | undefined {
    const item = items[Math.floor(this.fraction() * items.length)];
    return typeof items === 'string' ? (item ?? ('' as T)) : item;
  }

  /**
   * ### Random.createWithSeeds
   *
   * `Random.createWithSeeds(...seeds)` is a generator that gives the same values for the same seeds.
   * This is how a method and its stub choose the same ids.
   */
  createWithSeeds(...seeds: unknown[]): RandomGenerator {
    if (seeds.length === 0) throw new Error('No seeds were provided');
    return new RandomGenerator(Alea(...seeds));
  }

  #string(length: number, alphabet: string): string {
    let text = '';
    while (text.length < length) text += this.choice(alphabet);
    return text;
  }
}

const pool = new Uint32Array(256);
let used = pool.length;

function secureFraction(): number {
  if (used === pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  return (pool[used++] as number) / 2 ** 32;
}

export const Random = Object.assign(new RandomGenerator(secureFraction), {
  insecure: new RandomGenerator(Math.random),
});
