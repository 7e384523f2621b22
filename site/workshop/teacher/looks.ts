/** Each standing has an icon as well as a colour. */
import type { LucideIcon } from '@lucide/svelte';
import Check from '@lucide/svelte/icons/check';
import Hand from '@lucide/svelte/icons/hand';
import Hourglass from '@lucide/svelte/icons/hourglass';
import Pencil from '@lucide/svelte/icons/pencil';
import WifiOff from '@lucide/svelte/icons/wifi-off';
import type { Standing } from '../../../runtime/workshop/standing.ts';

export const LOOKS: Record<Standing, { Icon: LucideIcon; tone?: string }> = {
  hand: { Icon: Hand, tone: 'accent' },
  stuck: { Icon: Hourglass, tone: 'warn' },
  working: { Icon: Pencil, tone: 'info' },
  done: { Icon: Check, tone: 'ok' },
  away: { Icon: WifiOff },
};
