/** How a goal fails: with what it saw, and what it wanted. In these texts, `backticks` mark code. */

export interface Shortfall {
  /** What was looked at. */
  subject?: string;
  saw: string;
  wanted: string;
}

export class Miss extends Error {
  readonly shortfall: Shortfall;

  constructor(shortfall: Shortfall) {
    const { subject, saw, wanted } = shortfall;
    super(`${subject ? `${subject}: saw` : 'Saw'} ${saw}, wanted ${wanted}.`);
    this.shortfall = shortfall;
  }
}

const MAX_SHOWN = 240;

export function shorten(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** Marks text as code. */
export function code(text: string): string {
  return `\`${shorten(text).replaceAll('`', "'")}\``;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if ('$InfNaN' in value) return String(Number(value.$InfNaN) / 0);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${literal(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** A value as a learner would want it told. */
export function show(value: unknown): string {
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return 'nothing';
  if (value === '') return 'no text';
  if (typeof value === 'string') return `“${shorten(value).replaceAll('`', "'")}”`;
  if (typeof value === 'number') return String(value);
  const isWords =
    Array.isArray(value) && value.length <= 12 && value.every((each) => typeof each === 'string');
  return isWords ? value.map(show).join(', ') : code(literal(value));
}
