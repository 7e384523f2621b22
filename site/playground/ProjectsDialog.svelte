<!-- @component The stored projects, and all that a new one can start from. -->
<script lang="ts">
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import { fetchIndex } from '../course/catalogue.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { toast } from '../ui/toasts.svelte.ts';
  import type { Playground } from './playground.svelte.ts';
  import { finishedApp, ownStarters, type Starter } from './starters.ts';
  import type { ProjectRecord } from './store.ts';

  interface Props {
    playground: Playground;
    onzip: () => void;
    onfolder: () => void;
    onclose: () => void;
  }

  let { playground, onzip, onfolder, onclose }: Props = $props();
  let projects = $state.raw<ProjectRecord[]>([]);
  let starters = $state.raw(ownStarters);
  const when = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

  onMount(async () => {
    projects = await playground.projects();
    const index = await fetchIndex().catch(() => null);
    starters = [...ownStarters, ...(index?.tracks.map(finishedApp) ?? [])];
  });

  async function start({ name, load }: Starter): Promise<void> {
    const project = await load().catch(() => null);
    if (project) await playground.create(project);
    else toast(`${name} could not be fetched. Check your connection.`, { tone: 'error' });
    onclose();
  }

  async function remove(id: string): Promise<void> {
    await playground.remove(id);
    // The offer to undo is outside the dialog.
    onclose();
  }
</script>

<Dialog open title="Projects" {onclose}>
  {#if projects.length > 0}
    <h3>Saved in this browser</h3>
    <ul class="projects">
      {#each projects as { id, name, savedAt } (id)}
        <li>
          <button
            type="button"
            aria-current={id === playground.id || undefined}
            onclick={() => ((location.hash = `project=${id}`), onclose())}
          >
            <strong>{name}</strong>
            <span>{id === playground.id ? 'Open now' : when.format(savedAt)}</span>
          </button>
          <IconButton icon={Trash} label="Delete {name}" onclick={() => remove(id)} />
        </li>
      {/each}
    </ul>
  {/if}
  <h3>Start a new one</h3>
  <ul class="starters">
    {#each starters as starter (starter)}
      <li>
        <button type="button" onclick={() => start(starter)}>
          <strong>{starter.name}</strong>
          <span>{starter.summary}</span>
        </button>
      </li>
    {/each}
  </ul>
  {#snippet footer()}
    <Button icon={FileArchive} onclick={() => (onzip(), onclose())}>Import a zip</Button>
    <Button icon={FolderOpen} onclick={() => (onfolder(), onclose())}>Import a folder</Button>
  {/snippet}
</Dialog>

<style>
  h3 {
    margin: 0 0 var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  ul {
    display: grid;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  button {
    display: flex;
    min-width: 0;
  }
  button {
    flex: 1;
    padding: var(--space-2) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  button:hover,
  [aria-current] {
    background: var(--hover);
  }
  strong {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .projects {
    gap: 2px;
    margin-bottom: var(--space-5);
  }
  .projects :is(li, button) {
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
  .projects span {
    flex: none;
  }
  .starters {
    grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
    gap: var(--space-2);
  }
  .starters button {
    flex-direction: column;
    gap: 2px;
    border: 1px solid var(--border);
  }
</style>
