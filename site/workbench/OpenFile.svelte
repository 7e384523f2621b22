<!-- @component The open file. The editor stays mounted behind a picture, so that it keeps its undo history. -->
<script lang="ts">
  import Editor from '../editor/Editor.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    path: string;
    readonly: boolean;
    fontSize?: number;
  }

  let { workspace, path, readonly, fontSize }: Props = $props();

  /** Someone who reaches for the editor gets all of it, however busy the app is. */
  let approached = $state(false);
  const approach = () => (approached = true);

  const { files } = $derived(workspace);
  const content = $derived(files.get(path));
  const textPath = $derived([path, ...files.keys()].find((other) => typeof files.get(other) === 'string'));
  const marks = $derived([
    ...workspace.diagnostics,
    ...workspace.problems.filter(({ kind }) => kind !== 'build'),
  ]);
</script>

{#if textPath !== undefined}
  <div hidden={textPath !== path} onpointermovecapture={approach} onfocusin={approach}>
    <Editor
      {files}
      path={textPath}
      {marks}
      {readonly}
      {fontSize}
      generation={workspace.generation}
      cursor={workspace.cursor}
      start={workspace.start}
      warm={workspace.idle || (workspace.warm && approached)}
      onchange={(changed, text) => workspace.write(changed, text)}
    />
  </div>
{/if}
{#if content instanceof Uint8Array}
  {#await import('./BinaryFile.svelte') then { default: BinaryFile }}<BinaryFile
      {path}
      bytes={content}
    />{/await}
{/if}

<style>
  div {
    position: absolute;
    inset: 0;
  }
</style>
