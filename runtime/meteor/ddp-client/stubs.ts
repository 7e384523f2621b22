/** Runs stubs: the client's guess at what a method will do. A stub sends nothing to the server. */
import { checkUserId, currentMethod, type MethodInvocation } from '../ddp-common/invocation.ts';
import { seedFor } from '../ddp-common/random-stream.ts';
import { EJSON } from '../ejson/index.ts';

export type Stub = (this: MethodInvocation, ...params: never[]) => unknown;

export type StubResult = { value: unknown } | { error: unknown };

interface User {
  userId(): string | null;
  setUserId(userId: string | null): void;
}

/** One run of a stub. There is one for each call, even when its method has no stub. */
export class Simulation implements MethodInvocation {
  readonly isSimulation = true;
  readonly name: string;
  userId: string | null;
  /** The outermost stub, whose call the writes belong to. */
  readonly _root: Simulation;
  /** Set once the stub has needed an id. Only then does the server need it. */
  _seed: string | undefined;
  _isFromCallAsync = false;
  readonly #enclosing = currentMethod.get();
  readonly #user: User;
  #returned = false;

  constructor(name: string, user: User) {
    this.name = name;
    this.#user = user;
    this.userId = user.userId();
    this._root = this.#enclosing instanceof Simulation ? this.#enclosing._root : this;
  }

  get _ended(): boolean {
    return this._root.#returned;
  }

  readonly randomSeed = (): string => (this._seed ??= seedFor(this.name, this.#enclosing));

  setUserId(userId: string | null): void {
    checkUserId(userId);
    this.userId = userId;
    this.#user.setUserId(userId);
  }

  unblock(): void {}

  /** The simulation ends when the stub returns, even if it returns a promise. */
  _run(stub: Stub | undefined, params: unknown[]): StubResult {
    try {
      return { value: this.#start(stub, params) };
    } catch (error) {
      return { error };
    } finally {
      this.#returned = true;
    }
  }

  async _runAsync(stub: Stub | undefined, params: unknown[]): Promise<StubResult> {
    this._isFromCallAsync = true;
    try {
      return { value: await this.#start(stub, params) };
    } catch (error) {
      return { error };
    } finally {
      this.#returned = true;
    }
  }

  #start(stub: Stub | undefined, params: unknown[]): unknown {
    return stub && currentMethod.withValue(this, () => stub.apply(this, EJSON.clone(params) as never[]));
  }
}

export function valueOf(result: StubResult): unknown {
  if ('error' in result) throw result.error;
  return result.value;
}
