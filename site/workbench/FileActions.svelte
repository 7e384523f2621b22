<!-- @component Creates, renames, moves, deletes and uploads files. A deletion can be undone, and nothing is overwritten. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import { downloadFile, pickFiles } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import { toast } from '../ui/toasts.svelte.ts';
  import type { MenuEntry } from '../ui/types.ts';
  import { baseName, folderOf, isWithin, moveProblem, pathProblem } from './paths.ts';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace, selected, uploads }: { workspace: Workspace; selected: string | null; uploads: boolean } =
    $props();

  /** `from` is the path being renamed, or `null` for a new file. */
  let naming = $state<{ from: string | null } | null>(null);
  let withdrawUndo = () => {};

  const folder = $derived(
    !selected ? '' : workspace.files.has(selected) ? folderOf(selected) : `${selected}/`,
  );

  // An undo belongs to the project that it was offered in.
  $effect(() => {
    void workspace.generation;
    return () => withdrawUndo();
  });

  export function rename(path: string): void {
    naming = { from: path };
  }

  export function move(from: string, to: string): void {
    const problem = moveProblem(from, to, workspace.files.keys());
    if (problem) toast(problem, { tone: 'warn' });
    else if (from !== to) workspace.move(from, to);
  }

  export function remove(root: string): void {
    const removed = [...workspace.files].filter(([path]) => isWithin(path, root));
    const run = () => workspace.replace(new Map([...removed, ...workspace.files]));
    workspace.remove(root);
    withdrawUndo();
    withdrawUndo = toast(`Deleted ${root}.`, { action: { label: 'Undo', run } });
  }

  export async function upload(files: File[], into: string | null): Promise<void> {
    if (uploads) await (await import('./upload.ts')).uploadFiles(workspace, files, into);
  }

  function create(path: string): void {
    workspace.write(path, '');
    workspace.reveal({ path });
  }

  const items = $derived.by(() => {
    const entries: MenuEntry[] = [];
    if (uploads) {
      entries.push({
        label: 'Upload files…',
        onselect: async () => upload(await pickFiles({ multiple: true }), null),
      });
    }
    if (selected === null) return entries;
    const [path, name, content] = [selected, baseName(selected), workspace.files.get(selected)];
    entries.push({ label: `Rename or move ${name}…`, onselect: () => rename(path) });
    if (content !== undefined) {
      entries.push({
        label: `Download ${name}`,
        onselect: () => downloadFile(name, content, 'application/octet-stream'),
      });
    }
    return [...entries, { label: `Delete ${name}`, danger: true, onselect: () => remove(path) }];
  });
</script>

<IconButton icon={FilePlus} label="New file" onclick={() => (naming = { from: null })} />
{#if items.length > 0}<Menu label="File actions" icon={Ellipsis} {items} />{/if}

{#if naming}
  {@const { from } = naming}
  {#await import('./PathDialog.svelte') then { default: PathDialog }}
    <PathDialog
      title={from === null ? 'New file' : 'Rename or move'}
      verb={from === null ? 'Create' : 'Rename'}
      initial={from ?? folder}
      check={(path) =>
        from === null
          ? pathProblem(path, workspace.files.keys())
          : moveProblem(from, path, workspace.files.keys())}
      onsubmit={(path) => (from === null ? create(path) : move(from, path))}
      onclose={() => (naming = null)}
    />
  {/await}
{/if}
