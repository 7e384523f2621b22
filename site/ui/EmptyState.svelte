<!-- @component Fills a pane that has nothing to show, and says how to change that. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  let { icon: Icon, title, children }: { icon?: LucideIcon; title: string; children?: Snippet } = $props();
</script>

<div class="empty">
  {#if Icon}<Icon size={22} strokeWidth={1.5} />{/if}
  <p>{title}</p>
  {#if children}<div>{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    height: 100%;
    padding: var(--space-4);
    color: var(--text-faint);
    font-size: var(--text-sm);
    text-align: center;
  }
  p {
    color: var(--text);
    font-weight: 500;
  }
  .empty > div {
    max-width: 26rem;
  }
</style>
