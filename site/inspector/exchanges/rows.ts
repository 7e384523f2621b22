/** What the tables of calls and subscriptions show. */
import type { SubscriptionView } from '../../../runtime/meteor/tools.ts';
import { isLive } from '../model/exchanges.ts';
import type { Exchange, Link } from '../model/types.ts';

export interface ExchangeRow extends Pick<Exchange, 'link' | 'params' | 'state' | 'outcome' | 'documents'> {
  /** `null` for a publication that goes to every client unasked. */
  name: string | null;
  /** Of the frame that started it. */
  seq: number | null;
  /** From the request to its first answer. */
  duration: number | null;
  bytes: number | null;
}

export function rowOf(exchange: Exchange): ExchangeRow {
  const { firstSeq, answeredAt, startedAt } = exchange;
  return { ...exchange, seq: firstSeq, duration: answeredAt === null ? null : answeredAt - startedAt };
}

/** Running subscriptions come first. Where the server has counted a subscription's documents, its count stands. */
export function subscriptionRows(
  subscriptions: Exchange[],
  published: { link: Link; views: SubscriptionView[] }[],
): ExchangeRow[] {
  const rows = subscriptions.map((exchange) => {
    const views = published.find(({ link }) => link === exchange.link)?.views;
    const view = isLive(exchange) && views?.find(({ id }) => id === exchange.id);
    return { ...rowOf(exchange), documents: view ? view.documents.length : exchange.documents };
  });
  const automatic = published.flatMap(({ link, views }): ExchangeRow[] => {
    const documents = views.filter(({ id }) => id === null).flatMap((view) => view.documents);
    if (!documents.length || link.closedAt !== null) return [];
    const params = [...new Set(documents.map(({ collection }) => collection))].slice(0, 10).join(', ');
    const unasked = { name: null, seq: null, duration: null, bytes: null, outcome: '' };
    return [{ ...unasked, link, params, state: 'ready', documents: documents.length }];
  });
  const running = [...rows.filter(isLive), ...automatic];
  running.sort((first, second) => first.link.client.localeCompare(second.link.client));
  return [...running, ...rows.filter((row) => !isLive(row)).reverse()];
}
