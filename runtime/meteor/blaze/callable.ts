/** Meteor lets `new` be left out: `Blaze.View(…)`, `Spacebars.SafeString(…)`. */
export function callable<Class extends new (...args: never[]) => unknown>(
  target: Class,
): Class & ((...args: ConstructorParameters<Class>) => InstanceType<Class>) {
  return new Proxy(target, { apply: (_, __, args) => Reflect.construct(target, args) }) as never;
}
