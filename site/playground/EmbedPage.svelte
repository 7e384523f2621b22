<!-- @component A shared app inside someone else's page. It needs no storage and no isolation headers. -->
<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import Play from '@lucide/svelte/icons/play';
  import { onDestroy } from 'svelte';
  import { decodeLink, encodeLink } from '../../runtime/share/link.ts';
  import { siteUrl } from '../shell/address.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Logo from '../ui/Logo.svelte';
  import { Workspace, type PaneName } from '../workbench/workspace.svelte.ts';
  import { readEmbedQuery } from './embed-options.ts';
  import ProjectBench from './ProjectBench.svelte';
  import Unopenable from './Unopenable.svelte';

  const workspace = new Workspace();
  onDestroy(() => workspace.dispose());

  let panes = $state.raw<PaneName[]>([]);
  let failure = $state<string | null>(null);

  function open(): void {
    try {
      const options = readEmbedQuery(location.search);
      void workspace.load({ ...decodeLink(location.hash.slice(1)), database: null, run: options.run });
      panes = options.panes;
      workspace.pane = panes.includes('preview') ? 'preview' : (panes[0] as PaneName);
      failure = null;
    } catch (error) {
      failure = (error as Error).message;
    }
  }

  void workspace.app.setEngine('worker');
  open();

  /** The reader's edits go along. */
  function openInPlayground(): void {
    const { files, clients, open } = workspace;
    window.open(siteUrl(`play#${encodeLink({ files, clients, open })}`), '_blank', 'noopener');
  }
</script>

<svelte:head><title>A Meteor app · Bolide</title></svelte:head>
<svelte:window onhashchange={open} />

<div class="page">
  <main>
    <h1 class="visually-hidden">A Meteor app, running in Bolide</h1>
    {#if failure}
      <Unopenable cause={failure} />
    {:else}
      <ProjectBench {workspace} name="embed" {panes} access="edit" adjustableClients={false} />
    {/if}
  </main>
  <footer>
    <span><Logo /> Bolide</span>
    {#if workspace.paused && !panes.includes('preview')}
      <Button size="sm" variant="primary" icon={Play} onclick={() => workspace.run()}>Run</Button>
    {/if}
    {#if !failure}
      <Button size="sm" variant="ghost" iconAfter={ExternalLink} onclick={openInPlayground}>
        Open in the playground
      </Button>
    {/if}
  </footer>
</div>

<style>
  .page,
  main {
    display: flex;
    flex-direction: column;
  }
  .page {
    height: 100dvh;
  }
  main {
    flex: 1;
    min-height: 0;
  }
  footer,
  span {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  footer {
    flex: none;
    height: var(--bar);
    padding: 0 var(--space-1) 0 var(--space-3);
    border-top: 1px solid var(--border);
  }
  span {
    flex: 1;
    font-size: var(--text-sm);
    font-weight: 600;
  }
</style>
