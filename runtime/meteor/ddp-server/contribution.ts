/** The documents that one subscription has sent, so that all can be taken back when it stops. */
import type { Fields } from '../ddp-common/documents.ts';
import type { SubscriptionView } from '../tools.ts';
import type { MergeBox, SendData } from './merge-box.ts';
import type { PublicationStrategy } from './strategies.ts';

/** A session's way out for documents. */
export interface Outlet {
  box: MergeBox;
  /** Goes around the merge box. */
  sendData: SendData;
  strategyFor(collection: string): PublicationStrategy;
}

export class Contribution {
  readonly #outlet: Outlet;
  readonly #ids = new Map<string, Set<string>>();

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  send(msg: 'added' | 'changed' | 'removed', collection: string, id: string, fields?: Fields): void {
    const strategy = this.#outlet.strategyFor(collection);
    if (strategy.useCollectionView) this.#outlet.box[msg](this, collection, id, fields ?? {});
    else this.#outlet.sendData(msg, collection, id, fields);
    if (!strategy.doAccountingForCollection) return;

    let ids = this.#ids.get(collection);
    if (!ids) this.#ids.set(collection, (ids = new Set()));
    if (msg === 'removed') ids.delete(id);
    else ids.add(id);
  }

  withdraw(): void {
    for (const [collection, ids] of this.#ids) for (const id of ids) this.send('removed', collection, id);
  }

  documents(): SubscriptionView['documents'] {
    return [...this.#ids].flatMap(([collection, ids]) =>
      [...ids].map((id) => ({ collection, id, fields: this.#outlet.box.fieldsFrom(this, collection, id) })),
    );
  }
}
