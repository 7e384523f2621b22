/** Where a room can be reached. */
import type { NetworkInterfaceInfo } from 'node:os';

export function isThisMachine(address: string | null): boolean {
  return /^(::1|(::ffff:)?127\.0\.0\.1)$/.test(address ?? '');
}

/** Containers, virtual machines and VPNs: networks that the learners are seldom on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|u?tun|tap|wg|zt|tailscale)|vmware|virtualbox|vpn/i;
const PRIVATE = /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;
const SELF_ASSIGNED = /^169\.254\./;

type Interfaces = NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

/** This machine's IPv4 addresses, with the likeliest to be the room's network first. */
export function networkAddresses(interfaces: Interfaces): string[] {
  const found = Object.entries(interfaces).flatMap(([name, entries = []]) =>
    entries
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => {
        const doubts = [VIRTUAL.test(name), SELF_ASSIGNED.test(address), !PRIVATE.test(address)];
        return { address, rank: doubts.reduce((rank, doubt) => rank * 2 + Number(doubt), 0) };
      }),
  );
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ address }) => address))];
}

/**
 * Where learners join. `siteUrl` is the site on this machine. A server that listens on every address
 * is also on each of `addresses`, and with none of those only this machine can join.
 */
export function joinUrls(siteUrl: string, addresses: string[]): string[] {
  const url = new URL('join/', siteUrl);
  if (addresses.length === 0) return [url.href];
  return addresses.map((hostname) => Object.assign(url, { hostname }).href);
}

/** True for an address that no other machine can open. */
export function isLocalOnly(url: string): boolean {
  return /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname);
}
