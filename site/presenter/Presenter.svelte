<!-- @component Presenter mode, for as long as it is mounted: large type, high contrast, two panes, and a clicker. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Stop } from '../course/outline.ts';
  import { loadMonaco, prefersPlainEditor } from '../editor/load.ts';
  import { address, navigate } from '../shell/address.svelte.ts';
  import { readPreference, writePreference } from '../ui/preferences.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { Layout } from '../workbench/layout.svelte.ts';
  import type { Workspace } from '../workbench/workspace.svelte.ts';
  import { PRESENT, type Stage } from './asked.ts';
  import { focusOf, moveFor, type Move } from './keys.ts';
  import './presenter.css';
  import PresenterBar from './PresenterBar.svelte';
  import { VIEW_ORDER, VIEWS } from './views.ts';

  interface Props {
    workspace: Workspace;
    previous?: Stop;
    stop?: Stop;
    next?: Stop;
    onstage: (stage: Stage | undefined) => void;
    onexit: () => void;
  }

  let { workspace, previous, stop, next, onstage, onexit }: Props = $props();

  const NAME = 'presenter';
  const SIZE = 'presenter-size';
  const SIZES = [1, 1.25, 1.5, 1.75, 2, 2.5, 3];
  const SHARES = { text: 58, code: 62, top: 42 } as const;
  const EDITOR_TYPE = 14;
  const root = document.documentElement;

  const fitting = innerWidth >= 1700 ? 2 : innerWidth >= 700 ? 1.5 : 1.25;
  let zoom = $state(SIZES.find((size) => String(size) === readPreference(SIZE)) ?? fitting);
  let blank = $state(false);

  const layout = new Layout(NAME);
  for (const key of ['text', 'code', 'top'] as const) layout.choose(key, layout.chosen[key] ?? SHARES[key]);
  layout.choose('tree', layout.chosen.tree ?? false);

  function resize(steps: number): void {
    zoom = SIZES[SIZES.indexOf(zoom) + steps] ?? zoom;
    writePreference(SIZE, String(zoom));
  }

  function scroll(direction: number): void {
    const text = document.querySelector('[data-pane=text] > article');
    text?.scrollBy({ top: direction * 0.4 * text.clientHeight });
  }

  function perform(move: Move): void {
    if (move === 'next' || move === 'previous') {
      const to = move === 'next' ? next : previous;
      if (to) navigate(to.url);
    } else if (move === 'down' || move === 'up') scroll(move === 'down' ? 1 : -1);
    else if (move === 'larger' || move === 'smaller') resize(move === 'larger' ? 1 : -1);
    else if (move === 'blank') blank = true;
    else if (move === 'exit') onexit();
    else if (move !== 'fullscreen') workspace.pane = VIEW_ORDER[Number(move.at(-1)) - 1] ?? 'text';
    else if (document.fullscreenElement) void document.exitFullscreen();
    else if (document.fullscreenEnabled) void root.requestFullscreen();
  }

  function press(event: KeyboardEvent): void {
    if (document.querySelector('dialog[open], [role=menu]')) return;
    const move = moveFor(event, focusOf(event.target));
    if (!move && !blank) return;
    event.preventDefault();
    event.stopPropagation();
    if (blank) blank = false;
    else if (move) perform(move);
  }

  /** So that a reload, or a bookmark, comes back to presenter mode. */
  function markAddress(presenting: boolean): void {
    const url = new URL(location.href);
    url.searchParams.delete(PRESENT);
    url.search = [url.search, presenting ? PRESENT : ''].filter(Boolean).join('&');
    history.replaceState(null, '', url);
  }

  /** Monaco copies the page's colours, and has to be told when they change. */
  async function recolourEditor(): Promise<void> {
    if (!prefersPlainEditor() && workspace.warm) (await loadMonaco())?.applyTheme(theme.current);
  }

  $effect(() => {
    onstage({ name: NAME, panes: VIEWS[workspace.pane].panes, fontSize: Math.round(EDITOR_TYPE * zoom) });
    root.style.setProperty('--zoom', String(zoom));
  });

  $effect(() => {
    void [address.path, stop];
    untrack(() => markAddress(true));
  });

  onMount(() => {
    root.toggleAttribute('data-presenting', true);
    void recolourEditor();
    return () => {
      root.removeAttribute('data-presenting');
      root.style.removeProperty('--zoom');
      if (document.fullscreenElement) void document.exitFullscreen();
      markAddress(false);
      onstage(undefined);
      void recolourEditor();
    };
  });
</script>

<svelte:window onkeydowncapture={press} />

<PresenterBar view={workspace.pane} {previous} {stop} {next} {perform} />
{#if blank}
  <button type="button" aria-label="Show the lesson again" onclick={() => (blank = false)}></button>
{/if}

<style>
  button {
    position: fixed;
    inset: 0;
    z-index: 100;
    background: #000;
    cursor: none;
  }
</style>
