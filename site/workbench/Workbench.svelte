<!--
  @component Text, code, previews and the dock around one `Workspace`. It fills its parent, a flex column.
  Where they do not fit together, tabs show one at a time. A hidden pane stays mounted, so the app runs on.
-->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import { announce } from '../ui/announce.ts';
  import { loadFonts } from '../ui/fonts.ts';
  import CodePane from './CodePane.svelte';
  import Dock from './Dock.svelte';
  import EngineNotice from './EngineNotice.svelte';
  import { Layout } from './layout.svelte.ts';
  import PaneSwitch from './PaneSwitch.svelte';
  import Previews from './Previews.svelte';
  import Splitter from './Splitter.svelte';
  import type { FileAccess, PaneName, Workspace } from './workspace.svelte.ts';

  interface Props {
    workspace: Workspace;
    /** The name under which pane sizes are remembered. */
    name: string;
    /** The panes to show. `text` also needs the snippet. */
    panes?: readonly PaneName[];
    text?: Snippet;
    textLabel?: string;
    access?: FileAccess;
    /** Offers to add and remove clients. */
    adjustableClients?: boolean;
    /** The size of the editor's type, in pixels. */
    fontSize?: number;
  }

  let {
    workspace,
    name,
    panes = ['text', 'code', 'preview', 'dock'],
    text,
    textLabel = 'Lesson',
    access = 'manage',
    adjustableClients = true,
    fontSize,
  }: Props = $props();

  const layout = $derived(new Layout(name));
  let root: HTMLElement;
  let width = $state(innerWidth);
  let dockSize = $state<'closed' | 'normal' | 'full'>('normal');

  const offered = $derived(panes.filter((pane) => pane !== 'text' || text));
  const has = (pane: PaneName) => offered.includes(pane);
  const tabbed = $derived(offered.length > 1 && width < (has('text') ? 1000 : 640));
  /** A tablet keeps the text beside whichever other pane is on show. */
  const textBeside = $derived(has('text') && offered.length > 1 && width >= 700);
  const tabs = $derived(offered.filter((pane) => pane !== 'text' || !textBeside));
  const current = $derived(tabs.includes(workspace.pane) ? workspace.pane : tabs[0]);
  const hasTop = $derived(has('code') || has('preview'));
  const isShown = (pane: PaneName) =>
    tabbed && tabs.includes(pane)
      ? pane === current
      : has(pane) && (dockSize !== 'full' || pane === 'text' || pane === 'dock');

  const textShare = $derived(
    layout.chosen.text ?? (tabbed ? 42 : Math.min(34, Math.max(26, 37_000 / width))),
  );
  const codeShare = $derived(
    layout.chosen.code ?? (workspace.clients > 1 && !layout.chosen.stacked ? 48 : 60),
  );
  const topShare = $derived(layout.chosen.top ?? 62);

  const ANNOUNCE_AFTER_MS = 1000;
  const firstProblem = $derived.by(() => {
    const [{ place, message } = {}] = workspace.problems;
    return (
      message && `Error${place ? ` in ${place.path}, line ${place.line}` : ''}: ${message.slice(0, 200)}`
    );
  });

  $effect(() => {
    if (workspace.warm) void loadFonts();
  });

  $effect(() => {
    if (workspace.inspector.reveals > 0) untrack(() => bringForward('dock'));
  });

  $effect(() => {
    if (workspace.cursor) untrack(() => bringForward('code'));
  });

  // An error is read out once it has outlasted the keystrokes that may have caused it.
  $effect(() => {
    const text = firstProblem;
    const timer = setTimeout(() => text && announce(text), ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  });

  function bringForward(pane: PaneName): void {
    workspace.pane = pane;
    if (dockSize === (pane === 'dock' ? 'closed' : 'full')) dockSize = 'normal';
  }

  /** Shows a pane and moves the focus into it. */
  export async function focus(pane: PaneName): Promise<void> {
    bringForward(pane);
    await tick();
    if (pane === 'code' && workspace.open) return workspace.reveal({ path: workspace.open });
    root
      .querySelector(`[data-pane=${pane}]`)
      ?.querySelector<HTMLElement>('h1, iframe, [aria-selected=true]')
      ?.focus();
  }
</script>

<EngineNotice {workspace} />
<div
  class="workbench"
  class:tabbed
  bind:this={root}
  bind:clientWidth={width}
  style:--text-share="{textShare}%"
  style:--code-share="{codeShare}%"
  style:--top-share="{topShare}%"
>
  {#if has('text')}
    <div data-pane="text" class:beside={textBeside} class:away={!isShown('text')}>{@render text?.()}</div>
  {/if}
  {#if textBeside}
    <Splitter
      label="Width of the text"
      value={textShare}
      min={18}
      max={60}
      onchange={(share) => layout.choose('text', share)}
    />
  {/if}
  <div class="tools" class:away={!hasTop && !has('dock')} data-dock={has('dock') ? dockSize : 'closed'}>
    <div class="top" class:away={!hasTop || (dockSize === 'full' && !tabbed)}>
      {#if has('code')}
        <div data-pane="code" class:beside={has('preview')} class:away={!isShown('code')}>
          <CodePane {workspace} {layout} {access} {fontSize} />
        </div>
      {/if}
      {#if !tabbed && has('code') && has('preview')}
        <Splitter
          label="Width of the code"
          value={codeShare}
          min={20}
          max={80}
          onchange={(share) => layout.choose('code', share)}
        />
      {/if}
      <div data-pane="preview" class:away={!isShown('preview')}>
        <Previews {workspace} {layout} adjustable={adjustableClients} withProblems={!isShown('code')} />
      </div>
    </div>
    {#if has('dock')}
      {#if !tabbed && hasTop && dockSize === 'normal'}
        <Splitter
          label="Height of the code and previews"
          orientation="horizontal"
          value={topShare}
          min={20}
          max={85}
          onchange={(share) => layout.choose('top', share)}
        />
      {/if}
      <div data-pane="dock" class:away={!isShown('dock')}>
        <Dock {workspace} bind:size={dockSize} resizable={!tabbed && hasTop} />
      </div>
    {/if}
  </div>
</div>
{#if tabbed}<PaneSwitch {workspace} panes={tabs} {current} {textLabel} />{/if}

<style>
  .workbench,
  .tools,
  .top,
  [data-pane] {
    position: relative;
    display: flex;
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
  }
  .workbench {
    overflow: clip;
  }
  .tools,
  [data-pane] {
    flex-direction: column;
  }
  [data-pane] {
    background: var(--surface);
  }
  [data-pane='text'].beside {
    flex: 0 0 var(--text-share);
  }
  :not(.tabbed) > .tools [data-pane='code'].beside {
    flex: 0 0 var(--code-share);
  }
  :not(.tabbed) > [data-dock='normal'] > .top {
    flex: 0 0 var(--top-share);
  }
  :not(.tabbed) > [data-dock='closed'] > [data-pane='dock'] {
    flex: 0 0 calc(var(--bar) + 1px);
    overflow: clip;
    border-top: 1px solid var(--border);
  }

  /* Out of sight, but with a size: the apps in hidden previews go on laying themselves out. */
  .away {
    position: absolute;
    inset: 0;
    visibility: hidden;
    opacity: 0;
    pointer-events: none;
  }
  .tabbed .top,
  .tabbed [data-pane]:not([data-pane='text'].beside) {
    position: absolute;
    inset: 0;
  }
  .tabbed [data-pane]:not(.away) {
    z-index: 1;
  }
</style>
