<!-- @component One to four clients of the workspace's app. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Play from '@lucide/svelte/icons/play';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import type { MenuEntry } from '../ui/types.ts';
  import ClientPreview from './ClientPreview.svelte';
  import type { Layout } from './layout.svelte.ts';
  import Problems from './Problems.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    layout: Layout;
    adjustable: boolean;
    /** Lists problems here, since the code pane is not on show. */
    withProblems: boolean;
  }

  let { workspace, layout, adjustable, withProblems }: Props = $props();

  const MIN_CLIENT_WIDTH = 240;
  let width = $state(innerWidth);

  const { clients } = $derived(workspace);
  const columns = $derived.by(() => {
    const fitting = layout.chosen.stacked ? 1 : Math.max(1, Math.floor(width / MIN_CLIENT_WIDTH));
    return fitting >= clients ? clients : Math.min(fitting, 2);
  });

  const counts = $derived(
    ['One client', 'Two clients', 'Three clients', 'Four clients'].map((label, index) => ({
      label,
      checked: clients === index + 1,
      onselect: () => (workspace.clients = index + 1),
    })),
  );
  const options = $derived<MenuEntry[]>([
    ...(adjustable ? [...counts, 'separator' as const] : []),
    {
      label: layout.chosen.stacked ? 'Put side by side' : 'Stack the clients',
      disabled: clients === 1,
      onselect: () => layout.choose('stacked', !layout.chosen.stacked),
    },
    {
      label: workspace.phone ? 'Fill the pane' : 'Show at phone size',
      onselect: () => (workspace.phone = !workspace.phone),
    },
  ]);
</script>

{#if workspace.paused}
  <EmptyState title="This app is not running">
    <Button variant="primary" icon={Play} onclick={() => workspace.run()}>Run</Button>
  </EmptyState>
{:else}
  <div class="clients" bind:clientWidth={width} style:--columns={columns}>
    {#each workspace.clientIds as id, index (id)}
      <ClientPreview app={workspace.app} {id} phone={workspace.phone}>
        {#if index === columns - 1}<Menu label="Arrange the clients" icon={Ellipsis} items={options} />{/if}
      </ClientPreview>
    {/each}
    <div class="progress" role="status">
      {#if workspace.status.progress}<p><Spinner />{workspace.status.progress}</p>{/if}
    </div>
  </div>
{/if}
{#if withProblems}<Problems {workspace} />{/if}

<style>
  .clients {
    position: relative;
    display: grid;
    flex: 1;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: minmax(0, 1fr);
    gap: 1px;
    min-height: 0;
    background: var(--border);
  }
  .progress {
    position: absolute;
    inset: auto var(--space-3) var(--space-3);
    display: grid;
    justify-content: center;
    pointer-events: none;
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
  }
</style>
