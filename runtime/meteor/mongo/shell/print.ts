/** Values as MongoDB's shell prints them: text that can be typed back in. */
import { toBase64 } from '../../ejson/index.ts';
import { ObjectID } from '../../minimongo/object-id.ts';

const WIDTH = 76;
const MAX_DEPTH = 20;

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replace(/\\.|'/g, requote)}'`;
const requote = (found: string): string => (found === '\\"' ? '"' : found === "'" ? "\\'" : found);

export function print(value: unknown, margin = ''): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (value instanceof ObjectID) return `ObjectId('${value.toHexString()}')`;
  if (value instanceof Date) return `ISODate('${value.toJSON()}')`;
  if (value instanceof Uint8Array) return `BinData(0, '${toBase64(value)}')`;
  if (margin.length > 2 * MAX_DEPTH) return '…';

  const inner = `${margin}  `;
  const label = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key));
  const [open, close, parts] = Array.isArray(value)
    ? ['[', ']', value.map((element) => print(element, inner))]
    : ['{', '}', Object.entries(value).map(([key, field]) => `${label(key)}: ${print(field, inner)}`)];
  if (!parts.length) return open + close;
  const line = `${open} ${parts.join(', ')} ${close}`;
  if (margin.length + line.length <= WIDTH && !line.includes('\n')) return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}
