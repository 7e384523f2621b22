<!-- @component A message that stays in the page. Its icon, not only its colour, gives its tone. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import type { Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    /** Runs from edge to edge, as a strip across a pane. */
    banner?: boolean;
    ondismiss?: () => void;
    children?: Snippet;
    actions?: Snippet;
  }

  let { tone = 'info', title, banner, ondismiss, children, actions }: Props = $props();
  const Icon = $derived({ info: Info, ok: CircleCheck, warn: TriangleAlert, error: CircleAlert }[tone]);
</script>

<div class="notice" class:banner data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
  <Icon size={16} />
  <div class="content">
    <div class="text">
      {#if title}<strong>{title}</strong>{/if}
      {@render children?.()}
    </div>
    {#if actions}<div class="actions">{@render actions()}</div>{/if}
  </div>
  {#if ondismiss}<IconButton icon={X} label="Dismiss" onclick={ondismiss} />{/if}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    gap: var(--space-2);
    padding: 0.375rem 0.375rem 0.375rem var(--space-3);
    border: 1px solid color-mix(in srgb, var(--tone) 22%, var(--tone-soft));
    border-radius: var(--radius);
    background: var(--tone-soft);
    font-size: var(--text-sm);
  }
  .banner {
    border-width: 0 0 1px;
    border-radius: 0;
  }
  .notice > :global(svg) {
    margin-top: 0.375rem;
    color: var(--tone);
  }
  .content {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-3);
    min-width: 0;
  }
  .text {
    flex: 1 1 14rem;
    max-width: max-content;
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
