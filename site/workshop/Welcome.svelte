<!-- @component A page with one thing to say or ask, in a narrow column. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import PageFrame from '../shell/PageFrame.svelte';
  import Logo from '../ui/Logo.svelte';

  let { title, lead, children }: { title: string; lead: Snippet; children: Snippet } = $props();
</script>

<PageFrame title="{title} · Bolide">
  <div class="welcome">
    <header>
      <Logo size={44} />
      <h1>{title}</h1>
      <p>{@render lead()}</p>
    </header>
    {@render children()}
  </div>
</PageFrame>

<style>
  .welcome {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
    max-width: 27rem;
    margin: clamp(0.5rem, 5dvh, 5rem) auto 0;
  }
  header {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    text-align: center;
  }
  h1 {
    font-size: 1.875rem;
    font-weight: 650;
    letter-spacing: -0.025em;
    text-wrap: balance;
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-lg);
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }
  p :global(code) {
    font-size: 0.9em;
    white-space: nowrap;
  }
</style>
