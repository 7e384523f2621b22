<!-- @component Picks where the server runs, and shows how it is doing. For a page's `AppBar`. -->
<script lang="ts">
  import Server from '@lucide/svelte/icons/server';
  import type { BrowserEngineKind } from '../../runtime/engines/live-app.ts';
  import Menu from '../ui/Menu.svelte';
  import { engines } from './engine-choice.ts';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const { engine, server } = $derived(workspace.status);
  const items = $derived(
    Object.entries(engines).map(([kind, { name, purpose }]) => ({
      label: name,
      description: purpose,
      checked: kind === engine,
      onselect: () => workspace.setEngine(kind as BrowserEngineKind),
    })),
  );
</script>

<div class="engine" data-server={server} title="The server is {server === 'failed' ? 'down' : server}">
  <Menu label="Engine: {engines[engine].name}" text={engines[engine].name} icon={Server} {items} />
</div>

<style>
  .engine {
    display: flex;
  }
  [data-server='running'] :global(svg:first-of-type) {
    color: var(--ok);
  }
  [data-server='failed'] :global(svg:first-of-type) {
    color: var(--error);
  }
  @media (max-width: 40rem) {
    .engine :global(button) {
      gap: 0;
      font-size: 0;
    }
  }
</style>
