<!-- @component The inspector, with the clients' consoles and the terminal as two more of its tabs. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Inspector from '../inspector/Inspector.svelte';
  import LoadFailure from '../shell/LoadFailure.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    size: 'closed' | 'normal' | 'full';
    resizable: boolean;
  }

  let { workspace, size = $bindable(), resizable }: Props = $props();

  const errors = $derived(workspace.clientIds.reduce((sum, id) => sum + workspace.consoles.errors(id), 0));

  /** Choosing a tab opens a closed dock. */
  function reopen({ target }: MouseEvent): void {
    if (size === 'closed' && (target as Element).closest('[role=tab]')) size = 'normal';
  }
</script>

{#snippet consoleTab()}
  {#if workspace.warm}
    {#await import('./Console.svelte') then { default: Console }}
      <Console {workspace} />
    {:catch}
      <LoadFailure what="The console" />
    {/await}
  {/if}
{/snippet}

{#snippet terminalTab(visible: boolean)}
  {#if workspace.warm}
    {#await import('../terminal/Terminal.svelte') then { default: Terminal }}
      <Terminal {workspace} {visible} />
    {:catch}
      <LoadFailure what="The terminal" />
    {/await}
  {/if}
{/snippet}

{#snippet actions()}
  {#if resizable}
    <IconButton
      icon={ChevronUp}
      label="Enlarge the inspector"
      disabled={size === 'full'}
      onclick={() => (size = size === 'closed' ? 'normal' : 'full')}
    />
    <IconButton
      icon={ChevronDown}
      label="Shrink the inspector"
      disabled={size === 'closed'}
      onclick={() => (size = size === 'full' ? 'normal' : 'closed')}
    />
  {/if}
{/snippet}

<div class="dock" class:closed={resizable && size === 'closed'} onclickcapture={reopen}>
  <Inspector
    controller={workspace.inspector}
    warm={workspace.warm}
    extraTabs={[
      { id: 'console', label: 'Console', badge: errors, content: consoleTab },
      { id: 'terminal', label: 'Terminal', content: terminalTab },
    ]}
    onopen={(place) => workspace.reveal(place)}
    {actions}
  />
</div>

<style>
  .dock {
    position: absolute;
    inset: 0;
  }
  .closed :global([role='tabpanel']) {
    visibility: hidden;
  }
</style>
