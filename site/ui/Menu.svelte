<!--
  @component A button that opens a menu. With `text` the button shows it; otherwise only `icon`.
  The popup, and the library behind it, load when the button is first approached.
-->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import type { MenuEntry } from './types.ts';

  interface Props {
    label: string;
    items: readonly MenuEntry[];
    text?: string;
    icon?: LucideIcon;
    align?: 'start' | 'end';
  }

  let { label, items, text, icon, align = 'end' }: Props = $props();
  let anchor = $state<HTMLElement>();
  let open = $state(false);

  const loadPopup = () => import('./MenuPopup.svelte');
  const trigger = $derived({
    'aria-label': label,
    'aria-haspopup': 'menu' as const,
    'aria-expanded': open,
    onpointerenter: loadPopup,
    onfocus: loadPopup,
    onclick(event: { currentTarget: HTMLElement }) {
      anchor = event.currentTarget;
      open = !open;
    },
  });
</script>

{#if text === undefined}
  <IconButton icon={icon ?? ChevronDown} {label} {...trigger} />
{:else}
  <Button variant="ghost" size="sm" {icon} iconAfter={ChevronDown} {...trigger}>{text}</Button>
{/if}

{#if anchor}
  {#await loadPopup() then { default: MenuPopup }}
    <MenuPopup bind:open {anchor} {label} {items} {align} />
  {/await}
{/if}
