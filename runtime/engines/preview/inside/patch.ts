/** Wraps built-in methods and properties. One that this browser lacks is left alone. */
type Method<This> = (this: This, ...values: unknown[]) => unknown;

/** Replaces a method. `call` runs the built-in one, with the same arguments unless it is given others. */
export function wrapMethod<This extends object>(
  owner: This,
  name: string,
  wrapper: (self: This, values: unknown[], call: (...others: unknown[]) => unknown) => unknown,
): void {
  const real = Reflect.get(owner, name) as Method<This> | undefined;
  if (typeof real !== 'function') return;
  Reflect.set(owner, name, function (this: This, ...values: unknown[]) {
    return wrapper(this, values, (...others) => real.apply(this, others.length > 0 ? others : values));
  });
}

export interface PropertyWrapper<This> {
  get?(self: This, real: unknown): unknown;
  set?(self: This, value: unknown, setReal: (value: unknown) => void): void;
}

export function wrapProperty<This extends object>(
  owner: This,
  name: string,
  { get, set }: PropertyWrapper<This>,
): void {
  const real = Object.getOwnPropertyDescriptor(owner, name);
  if (!real?.get) return;
  // Bound now, so that app code that patches `call` never sees the built-in getter.
  const getReal = Function.prototype.call.bind(real.get) as (self: This) => unknown;
  const wrapped = { ...real };
  if (get) {
    wrapped.get = function (this: This) {
      return get(this, getReal(this));
    };
  }
  if (set) {
    wrapped.set = function (this: This, value: unknown) {
      set(this, value, (given) => real.set?.call(this, given));
    };
  }
  Object.defineProperty(owner, name, wrapped);
}
