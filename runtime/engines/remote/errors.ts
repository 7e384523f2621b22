/** Turns what an app throws into a problem with a file and line, and a line in its console. */
import type { Side } from '../../meteor/host.ts';
import { appStack, placeOf } from '../../meteor/modules/place.ts';
import type { Problem } from '../engine.ts';
import { formatArguments, shorten } from './format.ts';
import { LogLimit } from './log-limit.ts';

/** `during` completes "Exception in …". Without it, nothing caught the error. */
export type ReportError = (error: unknown, during?: string) => void;

/** An error as a console prints it: its message, then its frames in the app. */
export function describeError(error: unknown): string {
  return error instanceof Error ? shorten(appStack(error)) : formatArguments([error]);
}

export function errorReporter(side: Side, send: (problem: Problem) => void): ReportError {
  const limit = new LogLimit(() => undefined);
  let lastLoop: unknown;
  return (error, during) => {
    const isLoop = error instanceof Error && error.name === 'EndlessLoopError';
    // The loop guard reports its error and then throws it, so it comes here twice.
    if (error === lastLoop && isLoop) return;
    if (isLoop) lastLoop = error;
    const stack = describeError(error);
    console.error(isLoop ? stack : `${during ? `Exception in ${during}:` : 'Uncaught'} ${stack}`);
    if (!limit.admits()) return;
    limit.spend(stack);
    const message = isLoop ? error.message : formatArguments([error]);
    const place = placeOf(error);
    // The guard's call is not in the source, so its column means nothing there.
    if (isLoop && place) place.column = 1;
    send({ kind: isLoop ? 'loop' : 'thrown', side, message, place, stack });
  };
}

/** Reports what nothing caught in a window or a Web Worker, in place of the browser's own report. */
export function reportUncaught(report: ReportError): void {
  addEventListener('error', (event) => {
    if (!event.isTrusted || /^ResizeObserver loop/.test(event.message)) return;
    event.preventDefault();
    report(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(event.reason);
  });
}
