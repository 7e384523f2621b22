<!-- @component A square button that shows only an icon. `label` is its name and its tooltip. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  type Props = HTMLButtonAttributes & {
    icon: LucideIcon;
    label: string;
    pressed?: boolean;
    size?: 'sm' | 'md';
  };

  let { icon: Icon, label, pressed, size = 'sm', ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  aria-pressed={pressed}
  {...rest}
  class={['icon-button', size, rest.class]}
>
  <Icon size={size === 'sm' ? 15 : 17} />
</button>

<style>
  .icon-button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control);
    height: var(--control);
    border-radius: var(--radius);
    color: var(--text-muted);
    transition: background-color var(--fast);
  }
  .md {
    width: 2rem;
    height: 2rem;
  }
  .icon-button:hover:not(:disabled),
  .icon-button[aria-expanded='true'] {
    background: var(--hover);
    color: var(--text);
  }
  .icon-button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .icon-button:disabled {
    opacity: 0.4;
  }
</style>
