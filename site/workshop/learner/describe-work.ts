/** A learner's work on a step, in the forms that the room takes, and within its limits. */
import type { ProjectFiles } from '../../../runtime/build/types.ts';
import type { AppProblem } from '../../../runtime/engines/live-app.ts';
import { safePath } from '../../../runtime/share/rules.ts';
import { codeLength, LIMITS, type Code } from '../../../runtime/workshop/protocol.ts';

export function describeProblem(problem: Pick<AppProblem, 'message' | 'place'> | undefined): string | null {
  if (!problem) return null;
  const { place, message } = problem;
  return `${place ? `${place.path}:${place.line}: ` : ''}${message}`.slice(0, LIMITS.error);
}

/** Files that are not text are left out. */
export function describeCode(
  step: string,
  start: ProjectFiles,
  now: ProjectFiles,
  open: string | null,
): Code {
  const files = [...now].filter(
    (file): file is [string, string] =>
      typeof file[1] === 'string' && file[1] !== start.get(file[0]) && safePath(file[0]) !== null,
  );
  const deleted = [...start.keys()].filter((path) => !now.has(path));
  const fits =
    Math.max(files.length, deleted.length) <= LIMITS.files && codeLength({ files, deleted }) <= LIMITS.code;
  return fits
    ? { step, files, deleted, open: open && safePath(open) }
    : { step, files: null, deleted: [], open: null };
}
