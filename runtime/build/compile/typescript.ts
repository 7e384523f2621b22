/** Strips types, line for line. The compiler loads when the first TypeScript file is met. */
import { SourceError } from './parse.ts';

/** Throws a `SourceError`. */
export async function stripTypes(source: string): Promise<string> {
  const { transform } = await import('sucrase');
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    throw new SourceError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line, loc?.column);
  }
}
