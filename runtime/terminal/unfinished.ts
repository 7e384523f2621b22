import { parse } from 'acorn';

/** True when more lines could still make the code whole, as after an opening brace. A plain mistake is not. */
export function isUnfinished(code: string): boolean {
  const failure = (text: string) => {
    try {
      parse(text, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true });
      return null;
    } catch (error) {
      return error as SyntaxError & { pos: number };
    }
  };
  const error = failure(code);
  return (
    error !== null && (error.pos >= code.length || /^Unterminated (template|comment)/.test(error.message))
  );
}
