<!-- @component One client in a small browser window. `children` go at the end of its bar. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { onMount, type Snippet } from 'svelte';
  import type { LiveApp, Preview } from '../../runtime/engines/live-app.ts';
  import type { ClientId, Conditions } from '../../runtime/engines/network.ts';
  import ClientBadge from '../ui/ClientBadge.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let { app, id, phone, children }: { app: LiveApp; id: ClientId; phone?: boolean; children?: Snippet } =
    $props();

  let screen: HTMLElement;
  let preview: Preview;
  let conditions = $state.raw<Conditions>();

  const impairment = $derived.by(() => {
    if (conditions?.offline) return 'offline';
    if (conditions?.hold) return 'held';
    return conditions?.latency ? `${conditions.latency} ms` : null;
  });

  onMount(() => {
    preview = app.addPreview(id, screen);
    const readConditions = () => (conditions = { ...app.network.conditions(id) });
    const stop = app.network.on('conditions', readConditions);
    readConditions();
    return () => {
      stop();
      preview.dispose();
    };
  });
</script>

<div class="client">
  <div class="bar">
    <span class="name">Client <ClientBadge client={id} /></span>
    {#if impairment}<span class="badge" data-tone="warn">{impairment}</span>{/if}
    <span class="gap"></span>
    <IconButton icon={RotateCw} label="Reload client {id}" onclick={() => preview.reload()} />
    {@render children?.()}
  </div>
  <div class="stage" class:phone><div class="screen" bind:this={screen}></div></div>
</div>

<style>
  .client {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--bar);
    padding: 0 var(--space-1) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--bg);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    margin-right: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .gap {
    flex: 1;
  }
  .stage {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    min-height: 0;
    background: var(--surface-sunken);
  }
  .screen {
    position: relative;
    width: 100%;
    height: 100%;
    overflow: hidden;
  }
  .phone {
    padding: var(--space-2);
  }
  .phone .screen {
    max-width: 20.5rem;
    max-height: 42rem;
    border: 4px solid #2b3350;
    border-radius: 1.25rem;
  }
</style>
