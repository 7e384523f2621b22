<!-- @component A button, or with `href` a link that looks like one. Keep `primary` for the one next thing to do. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLAnchorAttributes, HTMLButtonAttributes } from 'svelte/elements';

  type Props = HTMLButtonAttributes &
    Pick<HTMLAnchorAttributes, 'href' | 'target' | 'rel'> & {
      variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
      size?: 'sm' | 'md' | 'lg';
      icon?: LucideIcon;
      iconAfter?: LucideIcon;
    };

  let {
    variant = 'secondary',
    size = 'md',
    icon: Icon,
    iconAfter: After,
    children,
    ...rest
  }: Props = $props();
  const iconSize = $derived(size === 'sm' ? 14 : 16);
</script>

<svelte:element
  this={rest.href ? 'a' : 'button'}
  type={rest.href ? undefined : 'button'}
  {...rest}
  class={['button', variant, size, rest.class]}
>
  {#if Icon}<Icon size={iconSize} />{/if}
  {@render children?.()}
  {#if After}<After size={iconSize} />{/if}
</svelte:element>

<style>
  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4rem;
    height: 2rem;
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--text);
    font-size: var(--text-sm);
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    transition:
      background-color var(--fast),
      border-color var(--fast);
  }
  .sm {
    height: var(--control);
    padding: 0 var(--space-2);
  }
  .lg {
    height: 2.75rem;
    padding: 0 1.25rem;
    border-radius: 8px;
    font-size: 0.9375rem;
  }
  .secondary,
  .danger {
    border-color: color-mix(in srgb, var(--border-strong) 25%, var(--border));
    background: var(--surface-raised);
  }
  .ghost {
    color: var(--text-muted);
  }
  .button:hover:not(:disabled) {
    background: var(--hover);
  }
  .ghost:hover:not(:disabled) {
    color: var(--text);
  }
  .button[aria-pressed='true'],
  .button[aria-haspopup][aria-expanded='true'] {
    background: var(--selected);
    color: var(--text);
  }
  .danger {
    color: var(--error);
  }
  .primary {
    background: var(--accent-fill);
    color: var(--on-accent);
    font-weight: 600;
  }
  .primary:hover:not(:disabled) {
    background: var(--accent-fill-hover);
  }
  .button:disabled {
    opacity: 0.45;
  }
</style>
