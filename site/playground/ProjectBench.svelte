<!-- @component A workbench whose text pane is the project's own README, when it has one. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Workbench from '../workbench/Workbench.svelte';
  import type { PaneName } from '../workbench/workspace.svelte.ts';
  import { aboutText } from './about.ts';
  import AboutPane from './AboutPane.svelte';

  let props: Omit<ComponentProps<typeof Workbench>, 'text' | 'textLabel'> = $props();
  let workbench = $state<Workbench>();
  const about = $derived(aboutText(props.workspace.files));

  export function focus(pane: PaneName): void {
    void workbench?.focus(pane);
  }
</script>

{#snippet text()}<AboutPane workspace={props.workspace} text={about} />{/snippet}

<Workbench bind:this={workbench} {...props} text={about ? text : undefined} textLabel="About" />
