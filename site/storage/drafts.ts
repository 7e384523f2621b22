/** Drafts, and the one rule about them: a draft that gives way to another becomes an attempt. */
import { toBase64 } from '../../runtime/build/text.ts';
import type { ProjectFiles } from '../../runtime/build/types.ts';
import { changedPaths } from '../../runtime/engines/changes.ts';
import { FORMAT_VERSION, type Attempt, type Draft, type StepRecord } from './formats.ts';

export const MAX_ATTEMPTS = 10;

export const UNTOUCHED: StepRecord = {
  version: FORMAT_VERSION,
  done: false,
  hints: 0,
  open: null,
  draft: null,
  attempts: [],
};

/** `null` when the files are as the step starts. */
export function makeDraft(start: ProjectFiles, files: ProjectFiles, hash: string): Draft | null {
  const paths = changedPaths(start, files);
  if (paths.length === 0) return null;
  const draft: Draft = { hash, savedAt: Date.now(), files: [], binary: [], deleted: [] };
  for (const path of paths) {
    const content = files.get(path);
    if (content === undefined) draft.deleted.push(path);
    else if (typeof content === 'string') draft.files.push([path, content]);
    else draft.binary.push([path, toBase64(content)]);
  }
  return draft;
}

export function applyDraft(start: ProjectFiles, draft: Draft | null): ProjectFiles {
  if (!draft) return start;
  const files = new Map([...start, ...draft.files]);
  for (const [path, base64] of draft.binary) {
    files.set(
      path,
      Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)),
    );
  }
  for (const path of draft.deleted) files.delete(path);
  return files;
}

export function sameEdits(one: Draft | null, other: Draft | null): boolean {
  const edits = (draft: Draft | null) => JSON.stringify(draft && [draft.files, draft.binary, draft.deleted]);
  return one === other || edits(one) === edits(other);
}

function distinct(attempts: Attempt[]): Attempt[] {
  const kept: Attempt[] = [];
  for (const attempt of attempts) {
    if (kept.length < MAX_ATTEMPTS && !kept.some((other) => sameEdits(attempt, other))) kept.push(attempt);
  }
  return kept;
}

/** Puts `draft` in place, and keeps the one it replaces. */
export function replaceDraft(record: StepRecord, draft: Draft | null, reason: Attempt['reason']): StepRecord {
  if (!record.draft || sameEdits(record.draft, draft)) return { ...record, draft };
  return { ...record, draft, attempts: distinct([{ ...record.draft, reason }, ...record.attempts]) };
}

/** All that either record has. The later draft stays the draft. */
export function mergeRecords(mine: StepRecord, theirs: StepRecord): StepRecord {
  const theirsIsLater = (theirs.draft?.savedAt ?? -1) > (mine.draft?.savedAt ?? -1);
  const [earlier, later] = theirsIsLater ? [mine, theirs] : [theirs, mine];
  const merged = {
    ...later,
    done: mine.done || theirs.done,
    hints: Math.max(mine.hints, theirs.hints),
    draft: earlier.draft,
    attempts: distinct([...mine.attempts, ...theirs.attempts].sort((a, b) => b.savedAt - a.savedAt)),
  };
  return replaceDraft(merged, later.draft, 'conflict');
}
