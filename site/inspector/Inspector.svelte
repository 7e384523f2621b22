<!--
  @component The bottom dock: the inspector's panels and the workbench's own, under one tab bar. It
  fills its parent. The panels load once the app is up, so that they never delay its first preview.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SourcePlace } from '../../runtime/meteor/host.ts';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import type { Tab } from '../ui/types.ts';
  import { PANELS } from './commands.ts';
  import type { InspectorController } from './controller.svelte.ts';
  import type { ExtraTab } from './dock-tab.ts';
  import LatencySlider from './LatencySlider.svelte';
  import type { Session } from './session.svelte.ts';

  interface Props {
    controller: InspectorController;
    /** True once the first preview shows its data. */
    warm: boolean;
    extraTabs?: ExtraTab[];
    /** Opens a file of the project at a line. */
    onopen?: (place: SourcePlace) => void;
    /** Controls for the right end of the tab bar. */
    actions?: Snippet;
  }

  let { controller, warm, extraTabs = [], onopen, actions }: Props = $props();
  const id = $props.id();

  let wanted = $state(false);
  let failed = $state(false);
  let loaded = $state.raw<typeof import('./panels.ts')>();
  let session = $state.raw<Session>();
  let opened = $state<string[]>([]);

  const own = $derived(PANELS.some((panel) => panel.id === controller.tab));
  const warnings = $derived(session?.recording.warnings.list().length ?? 0);
  const tabs: Tab[] = $derived([
    ...PANELS.map((tab): Tab => (tab.id === 'warnings' ? { ...tab, badge: warnings, tone: 'warn' } : tab)),
    ...extraTabs.map(({ id, label, badge }): Tab => ({ id, label, badge, tone: 'error' })),
  ]);

  $effect(() => {
    if (warm || controller.reveals) wanted = true;
    if (!opened.includes(controller.tab)) opened.push(controller.tab);
    // On a narrow screen the bar scrolls. Only the bar may move, not the page around it.
    const tab = document.getElementById(`${id}-tab-${controller.tab}`);
    const bar = tab?.parentElement;
    if (tab && bar) bar.scrollLeft = tab.offsetLeft - (bar.clientWidth - tab.offsetWidth) / 2;
  });

  $effect(() => {
    const current = controller;
    if (!wanted) return;
    import('./panels.ts').then(
      (module) => ([loaded, session] = [module, module.Session.of(current)]),
      () => (failed = true),
    );
  });
</script>

<section
  aria-label="DDP inspector"
  class="inspector"
  onfocusin={() => (wanted = true)}
  {@attach loaded?.keepFocus}
>
  <header>
    <Tabs {id} label="Inspector panels" {tabs} bind:selected={controller.tab} />
    <div class="latency">
      <LatencySlider
        label="Latency"
        value={controller.latency}
        onchange={(ms) => controller.setLatency(ms)}
      />
    </div>
    {@render actions?.()}
  </header>
  {#if own}
    <div role="tabpanel" id="{id}-panel-{controller.tab}" aria-labelledby="{id}-tab-{controller.tab}">
      {#if loaded && session}
        <loaded.Panel {session} {onopen} />
      {:else if failed}
        <LoadFailure what="The inspector" />
      {/if}
    </div>
  {/if}
  {#each extraTabs.filter((tab) => opened.includes(tab.id)) as tab (tab.id)}
    {@const visible = controller.tab === tab.id}
    <div role="tabpanel" id="{id}-panel-{tab.id}" aria-labelledby="{id}-tab-{tab.id}" hidden={!visible}>
      {@render tab.content(visible)}
    </div>
  {/each}
  {#if loaded && session}<loaded.StatusStrip {session} />{/if}
</section>

<style>
  .inspector {
    container: inspector / inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-width: 0;
    overflow: hidden;
    background: var(--surface);
    font-size: var(--text-sm);
  }
  header {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    padding: 0 var(--space-1);
    background: var(--bg);
    box-shadow: inset 0 -1px var(--border);
  }
  header > :global([role='tablist']) {
    flex: 1;
    padding-right: var(--space-3);
    mask-image: linear-gradient(to left, transparent, black var(--space-4));
  }
  .latency {
    flex: none;
    width: 12.5rem;
    margin: 0 var(--space-1) 0 var(--space-3);
  }
  [role='tabpanel'] {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  @container inspector (width < 68rem) {
    header :global([role='tab']) {
      padding-inline: 0.4375rem;
    }
    header :global([role='tab']::after) {
      inset-inline: 0.4375rem;
    }
  }
  @container inspector (width < 30rem) {
    header {
      flex-wrap: wrap;
    }
    header > :global([role='tablist']) {
      flex-basis: 100%;
      box-shadow: inset 0 -1px var(--border);
    }
    .latency {
      flex: 1;
      margin: var(--space-1) var(--space-2);
    }
  }
</style>
