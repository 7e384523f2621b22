<!-- The code editor. It fills its parent, and can be typed in from the first paint. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProjectFiles } from '../../runtime/build/types.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { loadMonaco, prefersPlainEditor, type Monaco } from './load.ts';
  import type { CodeEditor } from './monaco/code-editor.ts';
  import PlainEditor from './PlainEditor.svelte';
  import type { CursorRequest, Mark, StartLine } from './types.ts';

  interface Props {
    files: ProjectFiles;
    /** The text file on show. */
    path: string;
    onchange?: (path: string, text: string) => void;
    marks?: readonly Mark[];
    /** Another value means another project: undo history and cursors start afresh. */
    generation?: number;
    cursor?: CursorRequest | null;
    /** A line to have in sight when its file is first shown. The focus stays where it is. */
    start?: StartLine | null;
    /** Monaco is not fetched until this is true. */
    warm?: boolean;
    readonly?: boolean;
    /** In pixels. */
    fontSize?: number;
  }

  const {
    files,
    path,
    onchange,
    marks = [],
    generation = 0,
    cursor = null,
    start = null,
    warm = true,
    readonly = false,
    fontSize = 13,
  }: Props = $props();

  let monaco = $state.raw<Monaco | null>(null);
  let editor = $state.raw<CodeEditor>();
  let host: HTMLElement;
  const plain = $state<Record<string, PlainEditor | undefined>>({});
  let answered: CursorRequest | null = null;

  /** Each file that was on show keeps its plain editor, and so its cursor and its undo history. */
  let seen: { generation?: number; paths: string[] } = { paths: [] };
  const visited = $derived.by(() => {
    const paths = seen.generation === generation ? seen.paths : [];
    return (seen = { generation, paths: paths.includes(path) ? paths : [...paths, path] });
  });

  $effect(() => {
    if (warm && !prefersPlainEditor()) void loadMonaco().then((loaded) => (monaco = loaded));
  });

  $effect(() => {
    if (!monaco) return;
    const created = new monaco.CodeEditor(host, (path, text) => onchange?.(path, text));
    untrack(() => {
      const view = plain[path]?.view();
      answered = cursor;
      created.show(files, path, generation, start);
      if (view) created.takeOver(view);
      editor = created;
    });
    return () => created.dispose();
  });

  $effect(() => monaco?.applyTheme(theme.current));
  $effect(() => editor?.configure({ readOnly: readonly, fontSize }));
  $effect(() => {
    editor?.show(files, path, generation, start);
    editor?.mark(marks);
  });
  $effect(() => {
    if (!editor || cursor === answered || cursor?.path !== path) return;
    answered = cursor;
    editor.reveal(cursor);
  });
</script>

<div class="editor">
  <div class="host" bind:this={host}></div>
  {#if editor}
    <p class="way-out" aria-hidden="true"><kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor</p>
  {:else}
    {#each visited.paths as file (`${generation} ${file}`)}
      {@const text = files.get(file)}
      {#if typeof text === 'string'}
        <PlainEditor
          bind:this={plain[file]}
          path={file}
          {text}
          {readonly}
          {cursor}
          startLine={start?.path === file ? start.line : undefined}
          hidden={file !== path}
          onchange={(text) => onchange?.(file, text)}
        />
      {/if}
    {/each}
  {/if}
</div>

<style>
  .editor {
    position: relative;
    flex: 1;
    height: 100%;
    min-width: 0;
    min-height: 0;
  }
  .host {
    position: absolute;
    inset: 0;
  }
  .way-out {
    position: absolute;
    right: var(--space-4);
    bottom: var(--space-2);
    display: none;
    margin: 0;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-xs);
    pointer-events: none;
  }
  .host:global([data-tabbed-in]) + .way-out {
    display: block;
  }
</style>
