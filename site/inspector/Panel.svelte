<!-- @component The open panel. The log comes with it; each of the others loads when it is first opened. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import LogPanel from './log/LogPanel.svelte';
  import type { PanelProps } from './ui/props.ts';
  import './ui/shared.css';

  let { session, onopen }: PanelProps = $props();

  const loaders: Record<string, () => Promise<{ default: Component<PanelProps> }>> = {
    timeline: () => import('./timeline/TimelinePanel.svelte'),
    data: () => import('./data/DataPanel.svelte'),
    subscriptions: () => import('./exchanges/SubscriptionsPanel.svelte'),
    methods: () => import('./exchanges/MethodsPanel.svelte'),
    network: () => import('./network/NetworkPanel.svelte'),
    composer: () => import('./composer/ComposerPanel.svelte'),
    warnings: () => import('./warnings/WarningsPanel.svelte'),
  };
  const load = $derived(loaders[session.controller.tab]);
</script>

{#if load}
  {#await load() then { default: Loaded }}
    <Loaded {session} {onopen} />
  {:catch}
    <LoadFailure what="This panel" />
  {/await}
{:else}
  <LogPanel {session} />
{/if}
