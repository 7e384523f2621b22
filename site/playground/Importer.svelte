<!-- @component Imports a zip or a folder, chosen or dropped anywhere on the page, and says what it left out. -->
<script lang="ts">
  import type { Imported } from '../../runtime/share/import.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { pickFiles } from '../ui/files.ts';
  import Notice from '../ui/Notice.svelte';
  import { toast } from '../ui/toasts.svelte.ts';
  import type { Playground } from './playground.svelte.ts';

  type Sources = typeof import('./sources.ts');

  let { playground }: { playground: Playground } = $props();

  const MOST_LISTED = 50;
  let folderInput: HTMLInputElement;
  let report = $state.raw<Imported | null>(null);

  async function take(read: (sources: Sources) => Promise<Imported>): Promise<void> {
    try {
      const imported = await read(await import('./sources.ts'));
      await playground.create({ name: imported.name ?? 'Imported app', files: imported.files });
      if (imported.skipped.length + imported.unavailable.length + imported.guessed.length > 0)
        report = imported;
      else toast(`Imported ${imported.files.size} files.`, { tone: 'ok' });
    } catch (error) {
      toast(`Nothing was imported. ${(error as Error).message}`, { tone: 'error' });
    }
  }

  export async function chooseZip(): Promise<void> {
    const [zip] = await pickFiles({ accept: '.zip,application/zip' });
    if (zip) await take(({ importZip }) => importZip(zip));
  }

  export function chooseFolder(): void {
    folderInput.click();
  }

  function folderChosen(): void {
    const files = [...(folderInput.files ?? [])];
    folderInput.value = '';
    if (files.length > 0) void take(({ importChosenFolder }) => importChosenFolder(files));
  }

  /** Other files are left for the file tree to upload. */
  function drop(event: DragEvent): void {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (entries.some(({ isDirectory }) => isDirectory))
      void take(({ importDropped }) => importDropped(entries));
    else if (/\.zip$/i.test(file.name)) void take(({ importZip }) => importZip(file));
    else return;
    event.stopPropagation();
  }
</script>

<svelte:window
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondropcapture={drop}
/>

<input bind:this={folderInput} type="file" webkitdirectory hidden onchange={folderChosen} />

{#if report}
  <Dialog open title="Imported {report.files.size} files" onclose={() => (report = null)}>
    {#if report.unavailable.length > 0}
      <Notice tone="warn" title="These packages are not available here:">
        {report.unavailable.join(', ')}. The app runs once they are out of <code>.meteor/packages</code>.
      </Notice>
    {/if}
    {#if report.guessed.length > 0}
      <Notice tone="warn" title="These files are not UTF-8, so their encoding was guessed:">
        {report.guessed.slice(0, MOST_LISTED).join(', ')}. If letters look wrong, save them as UTF-8 and
        import again.
      </Notice>
    {/if}
    {#if report.skipped.length > 0}
      <h3>Skipped</h3>
      <ul>
        {#each report.skipped.slice(0, MOST_LISTED) as { path, reason }, index (index)}
          <li><code>{path}</code> <span>{reason}</span></li>
        {/each}
        {#if report.skipped.length > MOST_LISTED}<li>and {report.skipped.length - MOST_LISTED} more</li>{/if}
      </ul>
    {/if}
    {#snippet footer()}<Button variant="primary" onclick={() => (report = null)}>Done</Button>{/snippet}
  </Dialog>
{/if}

<style>
  h3 {
    margin: var(--space-3) 0 var(--space-2);
    font-size: var(--text-md);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: var(--space-1) 0;
    overflow-wrap: anywhere;
  }
  span {
    margin-left: var(--space-2);
    color: var(--text-muted);
  }
</style>
