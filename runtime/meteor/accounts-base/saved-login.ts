/** The login that a browser keeps between visits, under the keys that Meteor uses. */
import type { LoginResult } from './types.ts';

export type SavedLogin = Pick<LoginResult, 'id' | 'token' | 'tokenExpires'>;

/** Where storage is refused or full, a login lasts as long as the page. */
function ifAllowed<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class LoginStorage {
  readonly #areas = ifAllowed(() => ({ local: localStorage, session: sessionStorage }));
  readonly #area: () => 'local' | 'session';
  readonly #suffix: string;

  /** `suffix` keeps the logins for different servers apart. */
  constructor(area: () => 'local' | 'session', suffix: string) {
    this.#area = area;
    this.#suffix = suffix;
  }

  read(): SavedLogin | null {
    const [id, token, expires] = this.#keys.map((key) => this.#use((storage) => storage.getItem(key)));
    return id && token ? { id, token, tokenExpires: new Date(expires ?? NaN) } : null;
  }

  /** The token goes last, since other tabs act on it. */
  write(login: SavedLogin | null): void {
    const [id, token, expires] = this.#keys;
    this.#use((storage) => {
      if (!login) return [token, id, expires].forEach((key) => storage.removeItem(key));
      storage.setItem(id, login.id);
      storage.setItem(expires, String(login.tokenExpires));
      storage.setItem(token, login.token);
    });
  }

  /** Calls back when another tab signs in or out. */
  watch(callback: () => void): void {
    globalThis.addEventListener?.(
      'storage',
      ({ key }) => (key === null || key === this.#keys[1]) && callback(),
    );
  }

  get #keys(): [id: string, token: string, expires: string] {
    const key = (name: string): string => `Meteor.${name}${this.#suffix}`;
    return [key('userId'), key('loginToken'), key('loginTokenExpires')];
  }

  #use<Result>(work: (storage: Storage) => Result): Result | undefined {
    return ifAllowed(() => this.#areas && work(this.#areas[this.#area()]));
  }
}
