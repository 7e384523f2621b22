/** Turns a link's address into an anchor or a button. An address that leads nowhere is an error. */
import * as v from 'valibot';
import { textOf } from '../folder.ts';
import type { Action } from '../markup.ts';
import { findStep } from '../outline.ts';
import { panels } from '../types.ts';
import { clientNamed, ProseError, type ProseContext } from './context.ts';
import { escapeHtml, openPhrase } from './html.ts';

export interface LinkTags {
  open: string;
  close: string;
}

const MAX_LATENCY = 10_000;
const flag = v.optional(
  v.pipe(
    v.picklist(['true', 'false']),
    v.transform((value) => value === 'true'),
  ),
);
const text = v.optional(v.string());
const direction = v.optional(v.picklist(['up', 'down']));
const filterSchema = v.strictObject({
  client: text,
  direction,
  kind: text,
  collection: text,
  text,
  heartbeats: flag,
});
const networkSchema = v.strictObject({ offline: flag, hold: flag });

function readQuery<Schema extends typeof filterSchema | typeof networkSchema>(schema: Schema, query: string) {
  const result = v.safeParse(schema, Object.fromEntries(new URLSearchParams(query)));
  if (result.success) return result.output;
  const [issue] = result.issues;
  const rule =
    issue.expected === 'never' ? `Use: ${Object.keys(schema.entries).join(', ')}` : `Use ${issue.expected}`;
  throw new ProseError(`${issue.received} means nothing in this link. ${rule}.`);
}

const acting = (action: Action): LinkTags => ({ open: openPhrase(action), close: '</span>' });

/** `route` is a path from the site's root, which is three folders above a step's page. */
function routeLink(route: string): LinkTags {
  const path = escapeHtml(route);
  return { open: `<a data-route="${path}" href="../../../${path}">`, close: '</a>' };
}

export function hasFile(path: string, { workspace }: ProseContext): boolean {
  return workspace.start.has(path) || workspace.solution.has(path);
}

function fileLink(target: string, context: ProseContext): LinkTags {
  const [, path = '', digits] = /^(.*?)(?:#L(\d+))?$/.exec(target) ?? [];
  if (!hasFile(path, context)) throw new ProseError(`This step has no file ${path}.`);
  if (!digits) return acting({ kind: 'file', path });
  const line = Number(digits);
  const length = textOf(context.workspace.start, path)?.split('\n').length ?? 0;
  if (line < 1 || line > length) throw new ProseError(`${path} has no line ${line} as the step starts.`);
  return acting({ kind: 'file', path, line });
}

function stepLink(target: string, { outline, step }: ProseContext): LinkTags {
  const found = findStep(outline, step.track, target);
  if (found) return routeLink(`learn/${found.track}/${found.slug}/`);
  if (outline.tracks.some(({ slug }) => `${slug}/` === target)) return routeLink(`learn/${target}`);
  throw new ProseError(
    `There is no step "${target}". Write step:<step>, step:<track>/<step> or step:<track>/.`,
  );
}

function apiLink(name: string, { apiNames }: ProseContext): LinkTags {
  if (!apiNames || apiNames.includes(name)) return routeLink(`reference/#${name}`);
  const lastWord = (text: string) => text.toLowerCase().split(/[.#]/).at(-1);
  const alike = apiNames.filter((each) => lastWord(each) === lastWord(name));
  const advice = alike.length > 0 ? `It has: ${alike.join(', ')}` : 'Use a heading from its page';
  throw new ProseError(`The reference has no "${name}". ${advice}.`);
}

function panelLink(name: string, query: string | undefined, context: ProseContext): LinkTags {
  const panel = panels.find((panel) => panel === name);
  if (!panel) throw new ProseError(`There is no panel "${name}". There are: ${panels.join(', ')}.`);
  const filter = readQuery(filterSchema, query ?? '');
  if (filter.client?.length === 1) clientNamed(filter.client, context);
  // A filter left by an earlier link would hide the frames that this one is about.
  const filtered = query !== undefined || panel === 'log' || panel === 'timeline';
  return acting({ kind: 'inspector', command: filtered ? { panel, filter } : { panel } });
}

export function linkTags(address: string, context: ProseContext): LinkTags {
  const [, scheme, target = '', query] = /^([a-z]+):([^?]*)(?:\?(.*))?$/.exec(address) ?? [];
  switch (scheme) {
    case 'http':
    case 'https':
    case 'mailto':
      if (!URL.canParse(address)) throw new ProseError(`${address} is not a valid address.`);
      return { open: `<a href="${escapeHtml(address)}" target="_blank" rel="noreferrer">`, close: '</a>' };
    case 'file':
      return fileLink(target, context);
    case 'step':
      return stepLink(target, context);
    case 'api':
      return apiLink(target, context);
    case 'panel':
      return panelLink(target, query, context);
    case 'latency':
      if (!/^\d+$/.test(target) || Number(target) > MAX_LATENCY) {
        throw new ProseError(`A latency is a whole number of milliseconds, up to ${MAX_LATENCY}.`);
      }
      return acting({ kind: 'inspector', command: { latency: Number(target) } });
    case 'network':
      if (!query)
        throw new ProseError('Say what changes, as in network:A?offline=true or network:A?hold=false.');
      return acting({
        kind: 'network',
        client: clientNamed(target, context),
        change: readQuery(networkSchema, query),
      });
    default:
      throw new ProseError(
        `"${address}" leads nowhere. A link starts with https:, step:, file:, api:, panel:, latency: or network:.`,
      );
  }
}
