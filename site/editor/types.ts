import type { SourcePlace } from '../../runtime/meteor/host.ts';

/** Something to underline. A build's `Diagnostic` is one, and so is a `Problem` that has a place. */
export interface Mark {
  message: string;
  place: SourcePlace | null;
  severity?: 'error' | 'warning';
}

/** A new object asks the editor to take the focus, at that place if one is given. */
export interface CursorRequest {
  path: string;
  line?: number;
  column?: number;
}

export interface StartLine {
  path: string;
  line: number;
}

/** What the plain editor hands to Monaco. `selection`, in offsets, is `null` unless it has the focus. */
export interface PlainView {
  topLine: number;
  selection: [start: number, end: number] | null;
}
