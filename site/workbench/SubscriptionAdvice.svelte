<!-- @component Says so when a client's collection stays empty because nothing subscribes. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { explainEmptyCache, neverSubscribes } from './explain/missing-subscription.ts';
  import Explanation from './Explanation.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  /** The app gets this long to settle before it is looked at. */
  const SETTLE_MS = 800;
  let advice = $state<string | null>(null);
  let timer: ReturnType<typeof setTimeout>;

  const suspect = $derived(neverSubscribes(workspace.files));

  async function look(): Promise<void> {
    const { app, files } = workspace;
    const cache = suspect
      ? await app
          .previews()[0]
          ?.cache()
          .catch(() => [])
      : [];
    advice = explainEmptyCache(files, app.database(), cache ?? []);
  }

  function lookSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(look, SETTLE_MS);
  }

  onMount(() => {
    const stops = [workspace.app.on('clientReady', lookSoon), workspace.app.on('database', lookSoon)];
    lookSoon();
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  });
</script>

<div role="status" class:shown={suspect && advice}><Explanation text={suspect ? advice : null} /></div>

<style>
  .shown {
    padding: var(--space-1) var(--space-3) var(--space-2);
    border-top: 1px solid color-mix(in srgb, var(--warn) 25%, var(--warn-soft));
    background: var(--warn-soft);
  }
</style>
