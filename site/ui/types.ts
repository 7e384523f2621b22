import type { LucideIcon } from '@lucide/svelte';

export type Tone = 'info' | 'ok' | 'warn' | 'error';

export interface Tab {
  id: string;
  label: string;
  icon?: LucideIcon;
  /** A count or short word after the label. */
  badge?: string | number;
  tone?: Tone;
}

export interface MenuItem {
  label: string;
  /** A second line. */
  description?: string;
  icon?: LucideIcon;
  /** Set it, true or false, on each of a set of choices. */
  checked?: boolean;
  disabled?: boolean;
  danger?: boolean;
  onselect(): void;
}

export type MenuEntry = MenuItem | 'separator';
