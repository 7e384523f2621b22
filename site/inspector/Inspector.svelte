<!-- The bottom dock: the inspector's panels and the workbench's own, under one tab bar. It fills its parent. -->
<script lang="ts">
  import type { SourcePlace } from '../../runtime/meteor/host.ts';
  import { PANELS } from './commands.ts';
  import type { InspectorController } from './controller.svelte.ts';
  import type { ExtraTab } from './dock-tab.ts';

  interface Props {
    controller: InspectorController;
    extraTabs?: ExtraTab[];
    onopen?: (place: SourcePlace) => void;
  }

  let { controller, extraTabs = [] }: Props = $props();
</script>

<section aria-label="DDP inspector">
  {#each [...PANELS, ...extraTabs] as tab (tab.id)}
    <button onclick={() => (controller.tab = tab.id)}>{tab.label}</button>
  {/each}
  {#each extraTabs as tab (tab.id)}
    {#if controller.tab === tab.id}{@render tab.content(true)}{/if}
  {/each}
</section>
