/** Lays frames and stubs' writes out as a sequence diagram, in which time runs to the right. */
import type { ClientId } from '../../../runtime/engines/network.ts';
import { clientName, clip, serverName } from '../model/text.ts';
import { DATA_KINDS, type Entry, type Link, type StubSpan } from '../model/types.ts';
import { placeMoments, type Moment } from './axis.ts';

export interface Scene {
  frames: readonly Entry[];
  stubs: readonly StubSpan[];
  closed: readonly Link[];
  /** Clients that get a lane even when they are silent. */
  clients: readonly ClientId[];
  now: number;
  /** When a frame that has not arrived is expected to. `null` while it is on hold. */
  due(entry: Entry): number | null;
  /** Of what is in sight, in pixels. */
  width: number;
  height: number;
}

export interface Lane {
  name: string;
  /** `null` for a server. */
  client: ClientId | null;
  y: number;
  /** Whether it lies above the servers. A stub's label goes on the side that faces away. */
  above: boolean;
}

export interface Arrow {
  /** One frame, or a burst of data frames of one kind. */
  entries: Entry[];
  label: string;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  /** The middle of its label. */
  x: number;
  y: number;
  width: number;
}

export interface Bar {
  span: StubSpan;
  /** Further documents that the same stub wrote, with the same outcome. */
  others: number;
  lane: Lane;
  x1: number;
  x2: number;
  /** For its label, before the next bar on the lane begins. */
  room: number;
}

/** A flight shorter than this, in milliseconds, is drawn upright. Frames this close form a burst. */
const INSTANT = 20;
const PADDING = { top: 44, bottom: 28 };
const LANE_GAP = { least: 36, most: 150 };
const LABEL = { height: 16, character: 6.7, padding: 12, icon: 14 };
const STUB_LABEL = 380;
/** A diagram narrower than this squeezes time, down to half. */
const FULL_WIDTH = 800;

export function layOut(scene: Scene) {
  const { lanes, height, gap } = lanesOf(scene);
  const laneOf = (client: ClientId) => lanes.find((lane) => lane.client === client)!;
  const moments: Moment[] = [];
  const moment = (at: number, busy: Moment['busy'], track: string, room: number) => {
    moments.push({ at, busy, track, room, x: 0 });
    return moments.at(-1)!;
  };

  const guesses = groupStubs(scene.stubs).map((group) => {
    const from = moment(group.span.from, 1, `stub ${group.span.client}`, 70);
    // The label of the call that follows must not cover the start of the bar.
    moment(group.span.from, 0, `sent ${group.span.client}`, 0);
    return { ...group, from };
  });
  const flights = bursts(scene.frames).map((entries) => {
    const first = entries[0]!;
    const label = labelOf(entries);
    const marked = first.failed || first.lost || first.endedAt === null;
    const width = label.length * LABEL.character + LABEL.padding + (marked ? LABEL.icon : 0);
    const end = first.endedAt ?? scene.due(first) ?? first.sentAt;
    const slow = end - first.sentAt >= INSTANT;
    // Where lanes are far enough apart, labels on slopes can pass above and below each other.
    const room = width / (slow && gap >= 3 * LABEL.height ? 4 : 2) + 3;
    const sent = moment(first.sentAt, slow ? 1 : 0, `sent ${first.link.client}`, room);
    const ended = slow ? moment(end, -1, `ended ${first.link.client}`, room) : sent;
    return { entries, label, width, sent, ended };
  });
  const ends = guesses.map(({ span }) => moment(span.to ?? scene.now, -1, `ended ${span.client}`, 2));
  const closings = scene.closed.map((link) => ({
    link,
    at: moment(link.closedAt!, 0, `sent ${link.client}`, 12),
  }));
  const ticks = placeMoments(moments, Math.max(0.5, Math.min(1, scene.width / FULL_WIDTH)));

  const arrows: Arrow[] = [];
  for (const { sent, ended, ...flight } of flights) {
    const { link, direction } = flight.entries[0]!;
    const client = laneOf(link.client).y;
    const server = lanes.find((lane) => !lane.client && lane.name === serverName(link.server))!.y;
    const [y1, y2] = direction === 'up' ? [client, server] : [server, client];
    const line = { ...flight, x1: sent.x, y1, x2: ended.x, y2 };
    arrows.push({
      ...line,
      ...labelPlace(line, client + (Math.sign(server - client) * gap) / 2, gap, arrows.slice(-12)),
    });
  }
  const bars = guesses.map(({ span, others, from }, index): Bar => {
    const next = guesses.slice(index + 1).find((other) => other.span.client === span.client);
    const x2 = Math.max(ends[index]!.x, from.x + 16);
    const wanted = Math.max(x2 - from.x + 24, Math.min(STUB_LABEL, scene.width - 16));
    const room = Math.min(wanted, next ? next.from.x - from.x - 8 : Infinity);
    return { span, others, lane: laneOf(span.client), x1: from.x, x2, room };
  });
  const breaks = closings.map(({ link, at }) => ({ link, x: at.x, y: laneOf(link.client).y }));
  const width = Math.max(
    0,
    ...moments.map(({ x, room }) => x + Math.max(40, room + 12)),
    ...bars.map((bar) => bar.x1 + bar.room),
  );
  return { lanes, arrows, bars, breaks, ticks, width, height };
}

export type Layout = ReturnType<typeof layOut>;

/**
 * Servers lie in the middle. Previews take turns above and below, so that the first two cross no
 * lane. Any other end goes at the bottom.
 */
function lanesOf({ frames, stubs, closed, clients, height }: Scene) {
  const links = [...frames.map(({ link }) => link), ...closed];
  const ids = [...new Set([...clients, ...[...links, ...stubs].map(({ client }) => client)])];
  ids.sort((first, second) => first.length - second.length || first.localeCompare(second));
  const servers = [...new Set(['main', ...links.map(({ server }) => server)])];
  const lanes: Omit<Lane, 'y'>[] = servers.map((name) => ({
    name: serverName(name),
    client: null,
    above: false,
  }));
  ids.forEach((client, index) => {
    const above = index === 0 || (index % 2 === 0 && client.length === 1);
    lanes[above ? 'unshift' : 'push']({ name: clientName(client), client, above });
  });
  const gaps = Math.max(1, lanes.length - 1);
  const padding = PADDING.top + PADDING.bottom;
  const gap = Math.floor(Math.max(LANE_GAP.least, Math.min(LANE_GAP.most, (height - padding) / gaps)));
  return {
    lanes: lanes.map((lane, index) => ({ ...lane, y: PADDING.top + index * gap })),
    height: Math.max(height, padding + gaps * gap),
    gap,
  };
}

function bursts(frames: readonly Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  const latest = new Map<Link, Entry[]>();
  for (const entry of frames) {
    const group = latest.get(entry.link);
    if (group && travelTogether(group.at(-1)!, entry)) group.push(entry);
    else latest.set(entry.link, groups[groups.push([entry]) - 1]!);
  }
  return groups;
}

const travelTogether = (first: Entry, second: Entry): boolean =>
  DATA_KINDS.includes(first.kind) &&
  first.kind === second.kind &&
  first.collection === second.collection &&
  first.lost === second.lost &&
  second.sentAt - first.sentAt < INSTANT &&
  Math.abs((second.endedAt ?? -INSTANT) - (first.endedAt ?? -INSTANT)) < INSTANT;

function labelOf([first, ...rest]: Entry[]): string {
  const { kind, direction, exchanges } = first!;
  if (rest.length) return `${kind} ×${rest.length + 1}`;
  const name = direction === 'up' && exchanges[0]?.name.replace(/^\/.+\/(\w+?)(Async)?$/, '$1');
  return name ? `${kind} ${clip(name, 16)}` : kind;
}

function groupStubs(stubs: readonly StubSpan[]): { span: StubSpan; others: number }[] {
  const groups: { span: StubSpan; others: number }[] = [];
  for (const span of stubs) {
    const last = groups.at(-1);
    const same = (key: 'client' | 'methodId' | 'from' | 'outcome') => last?.span[key] === span[key];
    if (last && same('client') && same('methodId') && same('from') && same('outcome')) last.others++;
    else groups.push({ span, others: 0 });
  }
  return groups;
}

/** The point on a line, at about the height `middle`, where its label covers least of the labels before it. */
function labelPlace(line: Omit<Arrow, 'x' | 'y'>, middle: number, gap: number, earlier: Arrow[]) {
  const shift = Math.sign(line.y2 - line.y1) * Math.min(LABEL.height + 1, (gap - LABEL.height) / 2);
  const places = [middle, middle - shift, middle + shift].map((y) => {
    const x = line.x1 + ((line.x2 - line.x1) * (y - line.y1)) / (line.y2 - line.y1);
    const covered = earlier
      .filter((other) => Math.abs(other.y - y) < LABEL.height)
      .reduce(
        (sum, other) => sum + Math.max(0, (other.width + line.width) / 2 + 2 - Math.abs(other.x - x)),
        0,
      );
    return { x: Math.round(x), y: Math.round(y), covered };
  });
  const { x, y } = places.reduce((best, place) => (place.covered < best.covered ? place : best));
  return { x, y };
}
