<!-- @component The file tree, the open file and the app's problems. A narrow pane keeps the tree in a drawer. -->
<script lang="ts">
  import FolderTree from '@lucide/svelte/icons/folder-tree';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import FileActions from './FileActions.svelte';
  import FileTree from './FileTree.svelte';
  import type { Layout } from './layout.svelte.ts';
  import OpenFile from './OpenFile.svelte';
  import { baseName, folderOf } from './paths.ts';
  import Problems from './Problems.svelte';
  import type { FileAccess, Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    layout: Layout;
    access: FileAccess;
    fontSize?: number;
  }

  let { workspace, layout, access, fontSize }: Props = $props();

  const WIDTH_FOR_TREE = 560;
  let width = $state<number>();
  let drawerOpen = $state(false);
  let actions = $state<FileActions>();
  /** The file or folder that renaming and deleting apply to. */
  let selected = $derived(workspace.open);

  const drawer = $derived(width === undefined || width < WIDTH_FOR_TREE);
  const treeShown = $derived(drawer ? drawerOpen : (layout.chosen.tree ?? true));
  const faulty = $derived(new Set(workspace.problems.map(({ place }) => place?.path)));

  function toggleTree(): void {
    if (drawer) drawerOpen = !drawerOpen;
    else layout.choose('tree', !treeShown);
  }

  function open(path: string): void {
    // The drawer takes the focus away with it, so the editor has to take over.
    if (drawer) workspace.reveal({ path });
    else workspace.show(path);
    drawerOpen = false;
  }
</script>

<section aria-label="Code" {@attach (pane) => void (width = pane.clientWidth)} bind:clientWidth={width}>
  <div class="bar">
    <Button variant="ghost" size="sm" icon={FolderTree} aria-expanded={treeShown} onclick={toggleTree}>
      Files
    </Button>
    <div class="tabs" role="group" aria-label="Recent files">
      {#each workspace.recent as path (path)}
        {@const current = path === workspace.open}
        <button
          type="button"
          aria-current={current}
          class:faulty={faulty.has(path)}
          onclick={() => workspace.show(path)}
          {@attach (tab) => void (current && tab.parentElement?.scrollTo({ left: tab.offsetLeft - 80 }))}
        >
          <span>{folderOf(path)}</span>{baseName(path)}
        </button>
      {/each}
    </div>
    {#if access === 'manage' || access === 'upload'}
      <FileActions bind:this={actions} {workspace} {selected} uploads={access === 'upload'} />
    {/if}
  </div>
  <div class="body">
    {#if treeShown}
      <div class="tree" class:drawer>
        <FileTree
          files={workspace.files}
          open={workspace.open}
          bind:selected
          {faulty}
          onopen={open}
          {actions}
        />
      </div>
    {/if}
    <div class="file" onfocusin={() => (drawerOpen = false)}>
      {#if workspace.open === null}
        <EmptyState title="No files yet">Create one, such as client/main.html.</EmptyState>
      {:else}
        <OpenFile {workspace} path={workspace.open} readonly={access === 'read'} {fontSize} />
      {/if}
    </div>
  </div>
  <Problems {workspace} />
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--bar);
    padding: 0 var(--space-1);
    background: var(--bg);
    box-shadow: inset 0 -1px var(--border);
  }
  .tabs {
    position: relative;
    display: flex;
    flex: 1;
    align-self: stretch;
    margin: 0 var(--space-1);
    overflow-x: auto;
    padding-right: var(--space-4);
    scrollbar-width: none;
    mask-image: linear-gradient(to left, transparent, black var(--space-4));
  }
  .tabs button {
    flex: none;
    padding: 0 0.625rem;
    border-inline: 1px solid transparent;
    outline-offset: -2px;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .tabs span {
    color: var(--text-faint);
  }
  .tabs button:hover {
    color: var(--text);
  }
  .tabs [aria-current='true'] {
    border-color: var(--border);
    background: var(--surface);
    color: var(--text);
  }
  .tabs .faulty {
    color: var(--error);
    text-decoration: underline wavy 1px;
    text-underline-offset: 4px;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .tree {
    display: flex;
    flex: 0 0 clamp(9.5rem, 24%, 13rem);
    min-width: 0;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .drawer {
    position: absolute;
    inset: 0 auto 0 0;
    z-index: 8;
    width: 14rem;
    box-shadow: var(--shadow);
  }
  .file {
    position: relative;
    flex: 1;
    min-width: 0;
  }
</style>
