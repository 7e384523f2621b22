<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Logo from '../ui/Logo.svelte';
  import { siteUrl } from './address.svelte.ts';
  import PageFrame from './PageFrame.svelte';
</script>

<PageFrame title="Page not found · Bolide">
  <div class="lost">
    <Logo size={56} />
    <h1>Page not found</h1>
    <p>Nothing landed at this address. If it was a lesson, it may have a new name on the course map.</p>
    <Button variant="primary" size="lg" href={siteUrl('course/')}>Open the course map</Button>
  </div>
</PageFrame>

<style>
  .lost {
    display: grid;
    justify-items: center;
    gap: var(--space-4);
    max-width: 26rem;
    margin: 16dvh auto 0;
    text-align: center;
  }
  h1 {
    font-size: 2rem;
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-lg);
  }
</style>
