<!-- @component What a learner has changed since the start of their step. It is shown, never run. -->
<script lang="ts">
  import type { ProjectFiles } from '../../../runtime/build/types.ts';
  import { loadProjects } from '../../../runtime/course/files.ts';
  import { changedPaths } from '../../../runtime/engines/changes.ts';
  import type { SharedProject } from '../../../runtime/share/link.ts';
  import { LIMITS, type Code } from '../../../runtime/workshop/protocol.ts';
  import { courseUrl, fetchStep } from '../../course/catalogue.ts';
  import FileDiff from '../../course/FileDiff.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';

  interface Props {
    code: Code | undefined;
    error: string | null;
    /** Hears their whole app whenever it changes; `undefined` while it is not known. */
    onproject: (project: SharedProject | undefined) => void;
  }

  /** Drawing a diff takes time, and the learner decides how many files there are. */
  const MOST_FILES = 8;

  let { code, error, onproject }: Props = $props();
  let loaded = $state.raw<{ step: string; files: ProjectFiles; clients: number; alone: boolean }>();
  let failed = $state(false);

  const step = $derived(code?.step);
  const start = $derived(loaded?.step === step ? loaded : undefined);
  const project = $derived.by(() => {
    if (!start || !code?.files) return undefined;
    const files = new Map([...start.files, ...code.files]);
    for (const path of code.deleted) files.delete(path);
    return { files, clients: start.clients, open: code.open };
  });
  const paths = $derived(start && project ? changedPaths(start.files, project.files) : []);

  async function load(id: string): Promise<void> {
    const [track = '', slug] = id.split('/');
    const found = await fetchStep(track, slug);
    const { start: files, peers } = await loadProjects(found, courseUrl);
    if (id === step) loaded = { step: id, files, clients: found.clients, alone: peers.length === 0 };
  }

  $effect(() => {
    failed = false;
    if (step) load(step).catch(() => (failed = true));
  });
  $effect(() => onproject(project));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Their changes" tabindex="0">
  {#if error}<p><span class="badge" data-tone="error">Error</span> {error}</p>{/if}
  {#if !code}
    <EmptyState title="No code to show">It arrives when they are connected and on a lesson.</EmptyState>
  {:else if !code.files}
    <EmptyState title="Their changes are too large to send">
      The limit is {LIMITS.code.toLocaleString('en')} characters, in {LIMITS.files} files.
    </EmptyState>
  {:else if failed}
    <EmptyState title="Their step could not be loaded">Close this, and try again.</EmptyState>
  {:else if start && project}
    {#each paths.slice(0, MOST_FILES) as path (path)}
      <FileDiff {path} before={start.files.get(path)} after={project.files.get(path)} />
    {:else}
      <EmptyState title="No changes yet">Their edits on this step show here as they type.</EmptyState>
    {/each}
    {#if paths.length > MOST_FILES}<Notice>More files have changed. The sandbox has them all.</Notice>{/if}
    {#if !start.alone}<Notice>In a sandbox, this step runs without its second app.</Notice>{/if}
  {/if}
</section>

<style>
  /* Its height is fixed, so that the buttons below stay put while the learner types. */
  section {
    display: flex;
    flex: 0 1 24rem;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 8rem;
    padding: var(--space-3) 1.25rem;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--bg);
  }
  p {
    font: var(--text-xs) / 1.6 var(--font-mono);
    overflow-wrap: anywhere;
  }
</style>
