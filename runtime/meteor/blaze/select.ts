/** Finds elements as jQuery does, with or without it: every part of a selector must match inside `host`. */
import { environment } from './environment.ts';
import type { Host } from './span.ts';

const SHORTHANDS: Record<string, string> = {
  input: ':is(input,textarea,select,button)',
  button: ':is(button,[type=button])',
  text: ':is(input:not([type]),[type=text])',
  submit: ':is(button:not([type]),[type=submit])',
  selected: ':checked',
};

/** jQuery's shorthands for form controls, in standard CSS. */
function standard(selector: string): string {
  return selector.replace(
    /"[^"]*"|'[^']*'|:(input|button|text|submit|selected|checkbox|radio|password|file|reset)(?![\w-])/g,
    (whole, name?: string) => (name ? (SHORTHANDS[name] ?? `[type=${name}]`) : whole),
  );
}

export function selectAll(host: Host, selector: string): Element[] {
  if (environment.jQuery)
    return environment
      .jQuery(host as Element)
      .find(selector)
      .get();
  const alternatives =
    standard(selector).match(/(?:[^,"'([]+|"[^"]*"|'[^']*'|\([^)]*\)+|\[[^\]]*\])+/g) ?? [];
  const scope = host.nodeType === 1 ? ':scope ' : '';
  return alternatives.length > 0
    ? [...host.querySelectorAll(alternatives.map((part) => scope + part).join())]
    : [];
}

export function matches(element: Element, selector: string, host: Host): boolean {
  // With no combinator and no pseudo-class, the element alone decides.
  return /[\s>+~:]/.test(selector) ? selectAll(host, selector).includes(element) : element.matches(selector);
}
