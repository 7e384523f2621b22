/**
 * Gives the runtime's own async functions the rewrite that app code gets, so that a package can
 * write plain `await`. The bundler and the unit tests both use it.
 */
import { fileURLToPath } from 'node:url';
import type { AnyNode } from 'acorn';
import { parseSync } from 'rolldown/utils';
import { carryContext } from '../../runtime/build/compile/carry-context.ts';
import { Edits } from '../../runtime/build/compile/edits.ts';
import { walk } from '../../runtime/build/compile/walk.ts';

const carrierFile = fileURLToPath(new URL('../../runtime/meteor/context/carrier.ts', import.meta.url));

function transform(source: string, id: string): { code: string; map: null } | null {
  if (!/[\\/]runtime[\\/]meteor[\\/].*\.[jt]s$/.test(id) || !source.includes('async')) return null;
  const { program, errors } = parseSync(id, source, { preserveParens: true });
  if (errors.length > 0) return null;
  const edits = new Edits(source);
  walk(program as unknown as AnyNode, [carryContext(edits, 'new $$Carrier()', false)]);
  const code = edits.toString();
  if (code === source) return null;
  return { code: `import { Carrier as $$Carrier } from ${JSON.stringify(carrierFile)};${code}`, map: null };
}

/** A plugin for both Rolldown and Vite. */
export function contextPlugin() {
  return { name: 'bolide-context', enforce: 'pre' as const, transform };
}
