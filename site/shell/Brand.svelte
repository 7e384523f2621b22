<!-- @component The mark and the name, as a link home. A phone gets only the mark, and with `compact` a tablet too. -->
<script lang="ts">
  import Logo from '../ui/Logo.svelte';
  import { siteRoot } from './address.svelte.ts';

  let { compact = false }: { compact?: boolean } = $props();
</script>

<a href={siteRoot.href} aria-label="Bolide home" class:compact><Logo /><span>Bolide</span></a>

<style>
  a {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1);
    border-radius: var(--radius);
    color: var(--text);
    font-size: var(--text-lg);
    font-weight: 650;
    letter-spacing: -0.02em;
    text-decoration: none;
  }
  @media (max-width: 26rem) {
    span {
      display: none;
    }
  }
  @media (max-width: 56rem) {
    .compact span {
      display: none;
    }
  }
</style>
