<!-- @component Shows the page that the address names. The old page stays until the new one has loaded. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { matchRoute, type Page, type Params } from './routes.ts';
  import { address, followLink } from './shell/address.svelte.ts';
  import LoadFailure from './shell/LoadFailure.svelte';
  import { announce } from './ui/announce.ts';
  import Toasts from './ui/Toasts.svelte';

  let shown = $state.raw<{ Page: Page; params: Params }>();
  let failed = $state(false);

  async function show(path: string): Promise<void> {
    const { route, params } = matchRoute(path);
    const page = await route.load(params).catch(() => null);
    if (path !== address.path) return;
    failed = !page;
    if (!page) return;
    const arriving = shown && shown.Page !== page.default;
    shown = { Page: page.default as Page, params };
    if (!arriving) return;
    scrollTo(0, 0);
    await tick();
    announce(document.title);
  }

  $effect(() => void show(address.path));
</script>

<svelte:document onclick={followLink} />

{#if failed}
  <main><LoadFailure what="This page" /></main>
{:else if shown}
  <shown.Page params={shown.params} />
{/if}
<Toasts />
