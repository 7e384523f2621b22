/** Turns stack traces into places in the project's files, for Chromium, Firefox and Node. */
import type { SourcePlace } from '../host.ts';

/** The name under which a project's file runs, and so shows in stack traces. */
export function sourceUrl(path: string): string {
  const escape = (char: string) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  // A lone surrogate cannot be encoded.
  return `app:///${encodeURI(path.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(/[()'#?]/g, escape)}`;
}

const appFrame = /^(?:\s+at |[^\s@]*@).*?app:\/\/\/([^\s()]+):(\d+):(\d+)\)?$/gm;

function stackOf(source: unknown): string {
  const stack = typeof source === 'string' ? source : (source as Error | null)?.stack;
  return typeof stack === 'string' ? stack : '';
}

/** The innermost place in the app's own code, from an error or a stack. npm packages are passed over. */
export function placeOf(errorOrStack: unknown): SourcePlace | null {
  for (const [, url, line, column] of stackOf(errorOrStack).matchAll(appFrame)) {
    if (url!.startsWith('node_modules/')) continue;
    try {
      return { path: decodeURIComponent(url!), line: Number(line), column: Number(column) };
    } catch {
      // A line of the message that only looks like a frame.
    }
  }
  return null;
}

/** The place in the app that led to this call, or `null` when a package made it by itself. */
export function callerPlace(): SourcePlace | null {
  return placeOf(new Error());
}

/** An error's message and its frames in the app, one a line, alike in every browser. */
export function appStack(error: unknown): string {
  const frames = [...stackOf(error).matchAll(appFrame)].map(([frame, url, line, column]) => {
    const name = /^(?:\s+at (?:async )?(?:Object\.)?(.*?) \(|([^\s@]*)@)/.exec(frame);
    const caller = (name?.[1] ?? name?.[2] ?? '').replace(/^eval$|^eval \[as (.*)\]$/, '$1');
    return `    at ${caller ? `${caller} (${url}:${line}:${column})` : `${url}:${line}:${column}`}`;
  });
  return [String(error), ...frames].join('\n');
}
