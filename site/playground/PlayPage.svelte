<!-- @component The playground: one project, saved as it changes. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import Share from '@lucide/svelte/icons/share-2';
  import { onDestroy, untrack } from 'svelte';
  import { navigate } from '../shell/address.svelte.ts';
  import AppBar from '../shell/AppBar.svelte';
  import { runShortcut, type Shortcut } from '../shell/shortcuts.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { MenuEntry } from '../ui/types.ts';
  import EngineSwitch from '../workbench/EngineSwitch.svelte';
  import { workbenchShortcuts } from '../workbench/shortcuts.ts';
  import RoomSlot from '../workshop/RoomSlot.svelte';
  import { downloadZip } from './download.ts';
  import Importer from './Importer.svelte';
  import { Playground } from './playground.svelte.ts';
  import ProjectBench from './ProjectBench.svelte';
  import ProjectName from './ProjectName.svelte';
  import Unopenable from './Unopenable.svelte';

  const playground = new Playground();
  const { workspace, saver } = playground;
  onDestroy(() => playground.dispose());
  void playground.openAddress();

  let bench = $state<ProjectBench>();
  let importer = $state<Importer>();
  let dialog = $state<'projects' | 'share' | 'shortcuts' | null>(null);
  const close = () => (dialog = null);
  const download = () => downloadZip(workspace.files, playground.name);
  const ready = $derived(workspace.generation > 0 && !playground.failure);

  // The arrangement of a stored project is stored with it.
  $effect(() => {
    void [workspace.clients, workspace.phone, workspace.open];
    untrack(() => playground.id && playground.keep());
  });

  const troubles = {
    denied: 'This browser does not let the site store anything.',
    full: 'This browser’s storage for the site is full.',
    newer: 'A newer release of Bolide stored your projects. Reload to get that release.',
  };

  const menu: MenuEntry[] = $derived([
    {
      label: 'Export as a zip',
      description: 'An app for Meteor, or for bolide run',
      disabled: !ready,
      onselect: download,
    },
    { label: 'Import a zip…', onselect: () => importer?.chooseZip() },
    { label: 'Import a folder…', onselect: () => importer?.chooseFolder() },
    { label: 'Make a copy', disabled: !ready, onselect: () => playground.duplicate() },
    'separator',
    { label: 'API reference', onselect: () => navigate('reference/') },
    { label: 'Keyboard shortcuts', onselect: () => (dialog = 'shortcuts') },
  ]);

  const shortcuts: Shortcut[] = [
    { keys: 'Mod+K', description: 'Open a project', run: () => (dialog = 'projects') },
    ...workbenchShortcuts(workspace, (pane) => bench?.focus(pane)),
    { keys: '?', description: 'Show these shortcuts', run: () => (dialog = 'shortcuts') },
  ];
</script>

<svelte:head><title>{ready ? playground.name : 'Playground'} · Bolide</title></svelte:head>
<svelte:window
  onhashchange={() => playground.openAddress()}
  onkeydowncapture={(event) => runShortcut(shortcuts, event)}
/>

<div class="page">
  <AppBar>
    <Button variant="ghost" size="sm" icon={LayoutGrid} onclick={() => (dialog = 'projects')}>
      <span>Projects</span>
    </Button>
    {#if ready}<ProjectName {playground} />{/if}
    {#snippet actions()}
      <RoomSlot {workspace} />
      <EngineSwitch {workspace} />
      <Button variant="primary" size="sm" icon={Share} disabled={!ready} onclick={() => (dialog = 'share')}>
        <span>Share</span>
      </Button>
      <Menu label="More" icon={Ellipsis} items={menu} />
    {/snippet}
  </AppBar>
  <main>
    <h1 class="visually-hidden">Playground</h1>
    {#if saver.trouble && ready}
      <Notice banner tone="warn" title="Your work is not being saved.">
        {troubles[saver.trouble]}
        {#snippet actions()}<Button size="sm" onclick={download}>Download my work</Button>{/snippet}
      </Notice>
    {/if}
    {#if playground.hung && workspace.paused}
      <Notice banner tone="warn" title="This app froze the page last time.">
        It is open, but not running. Read or mend the code, then run it.
      </Notice>
    {/if}
    {#if playground.failure}
      <Unopenable cause={playground.failure}>
        <Button onclick={() => (dialog = 'projects')}>Open a project</Button>
      </Unopenable>
    {:else if ready}
      <ProjectBench bind:this={bench} {workspace} name="playground" access="upload" />
    {/if}
  </main>
</div>

<Importer bind:this={importer} {playground} />
{#if dialog === 'projects'}
  {#await import('./ProjectsDialog.svelte') then { default: ProjectsDialog }}
    <ProjectsDialog
      {playground}
      onzip={() => importer?.chooseZip()}
      onfolder={() => importer?.chooseFolder()}
      onclose={close}
    />
  {/await}
{:else if dialog === 'share'}
  {#await import('./ShareDialog.svelte') then { default: ShareDialog }}<ShareDialog
      project={{ ...playground.shared, name: playground.name, peers: playground.peers }}
      onclose={close}
    />{/await}
{:else if dialog === 'shortcuts'}
  {#await import('../shell/ShortcutsDialog.svelte') then { default: ShortcutsDialog }}<ShortcutsDialog
      {shortcuts}
      onclose={close}
    />{/await}
{/if}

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
  /* On a phone the buttons keep their names, and show only their icons. */
  @media (width < 560px) {
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
