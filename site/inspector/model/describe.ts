/** Says in one plain sentence what a frame means. A frame of any shape gets one. */
import type { Direction } from '../../../runtime/engines/network.ts';
import type { Json } from '../../../runtime/meteor/host.ts';
import { nameOf, type Labels } from './labels.ts';
import { code, series, type Line } from './line.ts';
import { errorText, type Message } from './message.ts';
import { clientName, clip, serverName } from './text.ts';
import type { Exchange, Link } from './types.ts';
import { brief, briefArguments, field, isObject, list, word } from './values.ts';

interface Context {
  link: Link;
  direction: Direction;
  /** The calls and subscriptions that the frame answers. */
  exchanges: readonly Exchange[];
  labels: Labels;
}

export function describe(message: Message, context: Context): Line {
  const { link, direction } = context;
  const sender = direction === 'up' ? clientName(link.client) : serverName(link.server);
  const said = direction === 'up' ? request(message, context) : reply(message, context);
  return `${clip(sender, 60)} ${said ?? either(message)}`;
}

function request(message: Message, context: Context): Line | null {
  const { kind, body } = message;
  const withArguments = list(body.params).length ? ` with ${code(briefArguments(body.params))}` : '';
  switch (kind) {
    case 'connect':
      return body.session ? 'asks to connect again' : 'asks to connect';
    case 'sub':
      return `subscribes to ${named(body.name)}${withArguments}`;
    case 'unsub':
      return `stops its subscription to ${subjects(context, [body.id])}`;
    case 'method':
      return write(message, context) ?? account(message) ?? `calls ${named(body.method)}${withArguments}`;
    default:
      return null;
  }
}

function reply(message: Message, context: Context): Line | null {
  const { kind, body, collection } = message;
  const document = () => documentName(collection, body.id, context);
  switch (kind) {
    case 'connected':
      return `accepts, and opens session ${named(body.session)}`;
    case 'failed':
      return `refuses that version of DDP, and offers ${named(body.version)}`;
    case 'added':
    case 'addedBefore':
      return `adds ${nameOf(body.fields)?.text ?? document()} to ${code(collection)}`;
    case 'changed':
      return changes(body.fields, list(body.cleared), `${document()} in ${code(collection)}`);
    case 'removed':
      return `removes ${document()} from ${code(collection)}`;
    case 'movedBefore':
      return `moves ${document()} within ${code(collection)}`;
    case 'ready':
      return `has sent the first documents of ${subjects(context, list(body.subs))}: it is ready`;
    case 'nosub':
      return message.failed
        ? `refuses the subscription to ${subjects(context, [body.id])}: ${errorText(body.error)}`
        : `ends the subscription to ${subjects(context, [body.id])}`;
    case 'result': {
      const call = subjects(context, [body.id]);
      if (message.failed) return `refuses ${call}: ${errorText(body.error)}`;
      return body.result === undefined
        ? `finishes ${call}`
        : `answers ${call} with ${code(brief(body.result))}`;
    }
    case 'updated':
      return `has sent every change made by ${subjects(context, list(body.methods))}`;
    case 'error':
      return `cannot use a frame: ${word(body.reason) || 'no reason given'}`;
    default:
      return null;
  }
}

function either({ kind }: Message): Line {
  if (kind === 'ping') return 'checks that the connection is alive';
  if (kind === 'pong') return 'answers that it is still there';
  if (kind === 'oversize') return 'sends a frame too large to keep whole';
  if (kind === 'invalid') return 'sends text that is not a DDP message';
  return `sends ${code(kind)}, which DDP does not define in this direction`;
}

function write({ body, collection, operation }: Message, context: Context): Line | null {
  if (!operation) return null;
  const [first, modifier] = list(body.params);
  if (operation === 'insert')
    return `asks to add ${nameOf(first)?.text ?? 'a document'} to ${code(collection)}`;
  const id = typeof first === 'string' ? first : field(first, '_id');
  const oid = field(id ?? first, '$value');
  const target =
    typeof (oid ?? id) === 'string'
      ? documentName(collection, oid ?? id, context)
      : `what matches ${code(brief(first, 40))}`;
  if (operation === 'remove') return `asks to remove ${target} from ${code(collection)}`;
  const fields = Object.entries(isObject(modifier) ? modifier : {}).flatMap(([key, operand]) =>
    key.startsWith('$') && isObject(operand) ? Object.keys(operand) : [],
  );
  return fields.length ? `asks to change ${series(fields, code)} of ${target}` : `asks to replace ${target}`;
}

/** The accounts package's own calls. Their arguments hold digests and tokens, which say nothing. */
function account({ body }: Message): Line | null {
  const [options] = list(body.params);
  const user = field(options, 'user') ?? options;
  const who = word(field(user, 'email') ?? field(user, 'username'));
  if (body.method === 'login' && field(options, 'resume')) return 'signs in again with its saved token';
  if (body.method === 'login' && who) return `asks to sign in as ${who}`;
  if (body.method === 'createUser' && who) return `asks for a new account for ${who}`;
  return body.method === 'logout' ? 'asks to sign out' : null;
}

function changes(fields: Json | undefined, cleared: Json[], document: Line): Line {
  const set = Object.entries(isObject(fields) ? fields : {});
  const [only] = set;
  if (only && set.length === 1 && !cleared.length)
    return `sets ${code(only[0])} of ${document} to ${code(brief(only[1], 40))}`;
  const verbs = [
    set.length ? `changes ${series(set, ([key]) => code(key))}` : '',
    cleared.length ? `clears ${series(cleared, named)}` : '',
  ];
  return `${verbs.filter(Boolean).join(' and ') || 'changes nothing'} of ${document}`;
}

const named = (value: Json | undefined): Line => code(word(value) || brief(value, 20));

function documentName(collection: string, id: Json | undefined, { labels }: Context): Line {
  return labels.get(collection, word(id)) ?? `document ${named(id)}`;
}

/** What a frame answers: by name where the request was seen, and otherwise by id. */
function subjects({ exchanges }: Context, ids: (Json | undefined)[]): Line {
  if (exchanges.length) return series(exchanges, (exchange) => code(exchange.name));
  return ids.length ? `request ${series(ids, named)}` : 'nothing';
}
