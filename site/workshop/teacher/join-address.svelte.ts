/** The address that the teacher gives out. A machine on several networks has several to choose from. */
import { siteUrl } from '../../shell/address.svelte.ts';
import { desk } from './desk.svelte.ts';

let chosen = $state('');

export const joinAddress = {
  get all(): string[] {
    return desk.status?.addresses ?? [];
  },
  get url(): string {
    return this.all.find((url) => url === chosen) ?? this.all[0] ?? siteUrl('join/');
  },
  set url(url: string) {
    chosen = url;
  },
};

/** As little as there is to type. */
export const shortened = (url: string): string => url.replace(/^http:\/\/|\/$/g, '');
