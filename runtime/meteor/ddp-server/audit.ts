/** `audit-argument-checks`: a method or publication fails unless it passed each argument to `check`. */
import { watchChecks } from '../check/index.ts';
import { EnvironmentVariable } from '../meteor/environment.ts';
import { isThenable } from '../meteor/report.ts';
import type { RegistryOptions } from './registry.ts';

const unchecked = new EnvironmentVariable<unknown[]>();

function tickOff(value: unknown): void {
  const left = unchecked.get();
  if (!left) return;
  const remove = (item: unknown): boolean => {
    const index = left.findIndex((each) => Object.is(each, item));
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  // `check(arguments, [Match.Any])` covers them all.
  const isList = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Arguments]';
  if (!remove(value) && isList) Array.from(value as unknown[]).forEach(remove);
}

export function auditArgumentChecks(): RegistryOptions['audit'] {
  watchChecks(tickOff);
  return (run, params, description) => {
    const left = [...params];
    const verify = (result: unknown): unknown => {
      if (left.length > 0) throw new Error(`Did not check() all arguments during ${description}`);
      return result;
    };
    const result = unchecked.withValue(left, run);
    return isThenable(result) ? result.then(verify) : verify(result);
  };
}
