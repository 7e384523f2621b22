<!-- @component The header and footer around a page that scrolls: the home page, the course map. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { config } from '../config.ts';
  import { loadFonts } from '../ui/fonts.ts';
  import ThemeToggle from '../ui/ThemeToggle.svelte';
  import RoomSlot from '../workshop/RoomSlot.svelte';
  import { address, siteUrl } from './address.svelte.ts';
  import Brand from './Brand.svelte';
  import { sections } from './sections.ts';

  let { title, children }: { title: string; children: Snippet } = $props();

  void loadFonts();
</script>

<svelte:head><title>{title}</title></svelte:head>

<div class="frame">
  <header class:room={config.workshop}>
    <Brand />
    <nav aria-label="Site">
      {#each sections as { label, path } (path)}
        <a href={siteUrl(path)} aria-current={`${address.path}/`.startsWith(path) ? 'page' : undefined}>
          {label}
        </a>
      {/each}
    </nav>
    <RoomSlot />
    <ThemeToggle />
  </header>
  <main>{@render children()}</main>
  <footer>
    Bolide is an independent implementation of Meteor’s API, made for learning. It is not Meteor itself, and
    is not affiliated with Meteor Software.
  </footer>
</div>

<style>
  .frame {
    display: flex;
    flex-direction: column;
    max-width: 73rem;
    min-height: 100dvh;
    margin: 0 auto;
    padding: 0 clamp(1rem, 4vw, 2.5rem);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 4rem;
    margin: 0 calc(-1 * var(--space-1));
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    margin-left: auto;
  }
  a {
    padding: 0.375rem clamp(0.3rem, 1.2vw, 0.75rem);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 500;
    text-decoration: none;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  main {
    flex: 1;
  }
  footer {
    margin-top: 5rem;
    padding: var(--space-5) 0 var(--space-6);
    border-top: 1px solid var(--border);
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  /* In a workshop, a phone has no room for the links beside the room's controls. */
  @media (width < 30rem) {
    .room {
      flex-wrap: wrap;
      height: auto;
      padding: var(--space-3) 0;
    }
    .room > :global(:first-child) {
      margin-right: auto;
    }
    .room nav {
      flex: 1 0 100%;
      justify-content: flex-start;
      order: 1;
    }
  }
</style>
