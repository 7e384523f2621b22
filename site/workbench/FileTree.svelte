<!-- @component A project's files. With `actions`, rows can be renamed (F2), deleted and dragged, and files dropped in. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { SvelteSet } from 'svelte/reactivity';
  import type { ProjectFiles } from '../../runtime/build/types.ts';
  import type FileActions from './FileActions.svelte';
  import { baseName, folderOf, treeRows, type TreeRow } from './paths.ts';

  interface Props {
    files: ProjectFiles;
    open: string | null;
    selected: string | null;
    /** The files that have problems. */
    faulty: ReadonlySet<string | undefined>;
    onopen: (path: string) => void;
    actions?: FileActions;
  }

  let { files, open, selected = $bindable(), faulty, onopen, actions }: Props = $props();

  const closed = new SvelteSet<string>();
  const rows = $derived(treeRows(files.keys(), closed));
  const stop = $derived(rows.find(({ path }) => path === selected) ?? rows[0]);
  let tree: HTMLElement;
  let dragged: string | null = null;
  /** The folder under a drag, with its trailing slash. */
  let target = $state<string | null>(null);

  function activate({ path, folder }: TreeRow): void {
    if (!folder) onopen(path);
    else if (!closed.delete(path)) closed.add(path);
  }

  function press(event: KeyboardEvent, row: TreeRow, index: number): void {
    const focus = (at: number) => (tree.children[at] as HTMLElement | undefined)?.focus();
    const expanded = row.folder && !closed.has(row.path);
    const moves: Record<string, () => unknown> = {
      ArrowDown: () => focus(index + 1),
      ArrowUp: () => focus(index - 1),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      ArrowRight: () => (expanded ? focus(index + 1) : closed.delete(row.path)),
      ArrowLeft: () =>
        expanded
          ? closed.add(row.path)
          : focus(rows.findIndex(({ path }) => `${path}/` === folderOf(row.path))),
      Enter: () => activate(row),
      ' ': () => activate(row),
      F2: () => actions?.rename(row.path),
      Delete: () => actions && (focus(index > 0 ? index - 1 : rows.length - 1), actions.remove(row.path)),
    };
    if (!moves[event.key]) return;
    event.preventDefault();
    moves[event.key]?.();
  }

  function hover(event: DragEvent): void {
    if (!actions) return;
    event.preventDefault();
    target = (event.target as HTMLElement).closest<HTMLElement>('[data-folder]')?.dataset.folder ?? '';
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    if (dragged !== null) actions?.move(dragged, (target ?? '') + baseName(dragged));
    else actions?.upload([...(event.dataTransfer?.files ?? [])], target ?? '');
    dragged = target = null;
  }
</script>

<div
  role="tree"
  aria-label="Files"
  tabindex="-1"
  class:target={target === ''}
  bind:this={tree}
  ondragover={hover}
  ondragleave={() => (target = null)}
  ondragend={() => (dragged = target = null)}
  ondrop={drop}
>
  {#each rows as row, index (row.path)}
    <div
      role="treeitem"
      aria-label={row.path}
      aria-level={row.depth + 1}
      aria-selected={row.path === open}
      aria-expanded={row.folder ? !closed.has(row.path) : undefined}
      title={row.path}
      tabindex={row === stop ? 0 : -1}
      draggable={actions !== undefined}
      data-folder={row.folder ? `${row.path}/` : folderOf(row.path)}
      class:faulty={faulty.has(row.path)}
      class:target={target === `${row.path}/`}
      style:--depth={row.depth}
      onfocus={() => (selected = row.path)}
      onclick={() => activate(row)}
      onkeydown={(event) => press(event, row, index)}
      ondragstart={() => (dragged = row.path)}
    >
      {#if row.folder}<ChevronRight size={12} />{:else}<i data-kind={row.name.split('.').at(-1)}></i>{/if}
      <span>{row.name}</span>
    </div>
  {/each}
</div>

<style>
  [role='tree'] {
    flex: 1;
    padding: var(--space-1);
    overflow-y: auto;
    outline: none;
  }
  [role='treeitem'] {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    height: 1.5625rem;
    padding: 0 var(--space-1) 0 calc(0.3rem + var(--depth) * 0.7rem);
    border-radius: var(--radius-sm);
    outline-offset: -2px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    cursor: pointer;
    user-select: none;
  }
  [role='treeitem']:hover {
    background: var(--hover);
  }
  [role='treeitem'][aria-selected='true'] {
    background: var(--selected);
    color: var(--text);
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .target {
    background: var(--accent-soft);
  }
  .faulty span {
    color: var(--error);
    text-decoration: underline wavy 1px;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  i {
    flex: none;
    width: 6px;
    height: 6px;
    margin: 3px;
    border-radius: 2px;
    background: var(--kind, var(--border-strong));
  }
  [data-kind='js'],
  [data-kind='ts'] {
    --kind: #d9a520;
  }
  [data-kind='html'] {
    --kind: #e2693a;
  }
  [data-kind='css'] {
    --kind: #5b8def;
  }
  @media (pointer: coarse) {
    [role='treeitem'] {
      height: 2.25rem;
    }
  }
</style>
