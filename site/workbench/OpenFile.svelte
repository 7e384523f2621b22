<!-- @component The open file: in the editor if it is text, and otherwise as a picture. -->
<script lang="ts">
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace, path, readonly }: { workspace: Workspace; path: string; readonly: boolean } = $props();

  const content = $derived(workspace.files.get(path));
</script>

{#if content instanceof Uint8Array}
  {#await import('./BinaryFile.svelte') then { default: BinaryFile }}<BinaryFile
      {path}
      bytes={content}
    />{/await}
{:else}
  <textarea
    aria-label={path}
    {readonly}
    value={content}
    oninput={(e) => workspace.write(path, e.currentTarget.value)}></textarea>
{/if}
