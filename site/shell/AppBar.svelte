<!-- @component The slim bar above a workbench: the brand, what is open (`children`), then `actions` and the theme. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import ThemeToggle from '../ui/ThemeToggle.svelte';
  import Brand from './Brand.svelte';

  let { children, actions }: { children?: Snippet; actions?: Snippet } = $props();
</script>

<header>
  <Brand compact />
  <div class="subject">{@render children?.()}</div>
  {@render actions?.()}
  <ThemeToggle />
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 2.75rem;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--bg);
  }
  .subject {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
