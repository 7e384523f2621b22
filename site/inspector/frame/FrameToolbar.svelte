<!-- @component The controls that the log and the timeline share: pause, clear, the filter and traces. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Download from '@lucide/svelte/icons/download';
  import Eraser from '@lucide/svelte/icons/eraser';
  import HeartPulse from '@lucide/svelte/icons/heart-pulse';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Upload from '@lucide/svelte/icons/upload';
  import X from '@lucide/svelte/icons/x';
  import { pickFiles } from '../../ui/files.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { NO_FILTER, type FrameFilter } from '../commands.ts';
  import { count } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import FilterMenus from './FilterMenus.svelte';

  let { session }: { session: Session } = $props();
  let unfolded = $state(false);

  const filter = $derived(session.controller.filter);
  const set = (change: Partial<FrameFilter>) => (session.controller.filter = { ...filter, ...change });
  const narrowed = $derived(Object.entries(filter).some(([key, value]) => value && key !== 'heartbeats'));
  const tally = $derived.by(() => {
    const { store } = session.recording;
    const { length } = session.frames().rows;
    if (session.pausedAt) return `Paused, ${count(store.next - session.pausedAt.seq, 'new frame')}`;
    return narrowed
      ? `${length.toLocaleString('en')} of ${count(store.size, 'frame')}`
      : count(length, 'frame');
  });

  const traces = () => import('../trace/actions.ts');
  async function importTrace(): Promise<void> {
    const [file] = await pickFiles({ accept: '.json,application/json' });
    if (file) await (await traces()).importTrace(session, file);
  }
</script>

<div class="ddp-toolbar" class:unfolded>
  <IconButton
    icon={session.pausedAt ? Play : Pause}
    label="Pause"
    pressed={!!session.pausedAt}
    onclick={() => session.togglePause()}
  />
  <IconButton icon={Eraser} label="Clear the log" onclick={() => session.clear()} />
  <input
    class="field"
    type="search"
    placeholder="Search frames"
    aria-label="Search frames"
    value={filter.text}
    oninput={({ currentTarget }) => set({ text: currentTarget.value })}
  />
  <span
    class="fold"
    class:set={filter.client || filter.direction || filter.kind || filter.collection || filter.bookmarked}
  >
    <IconButton
      icon={ListFilter}
      label="Filters"
      aria-expanded={unfolded}
      onclick={() => (unfolded = !unfolded)}
    />
  </span>
  <div class="menus">
    <FilterMenus {session} {set} />
    <IconButton
      icon={HeartPulse}
      label="Show heartbeats"
      pressed={filter.heartbeats}
      onclick={() => set({ heartbeats: !filter.heartbeats })}
    />
    <IconButton
      icon={Bookmark}
      label="Only bookmarks"
      pressed={filter.bookmarked}
      onclick={() => set({ bookmarked: !filter.bookmarked })}
    />
  </div>
  <span class="tally ddp-note ddp-clipped" class:narrowed={narrowed || session.pausedAt}>{tally}</span>
  {#if narrowed}<IconButton icon={X} label="Clear the filter" onclick={() => set(NO_FILTER)} />{/if}
  <div class="traces">
    <IconButton
      icon={Download}
      label="Export a trace"
      onclick={async () => (await traces()).exportTrace(session)}
    />
    <IconButton icon={Upload} label="Import a trace" onclick={importTrace} />
  </div>
</div>

<style>
  input {
    flex: 3 1 4rem;
    max-width: 14rem;
  }
  .menus,
  .traces {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
  }
  .tally {
    flex: 1 1 4rem;
    text-align: right;
  }
  .tally.narrowed {
    color: var(--accent);
    font-weight: 500;
  }
  .fold {
    display: none;
  }
  .fold.set > :global(button) {
    background: var(--accent-soft);
    color: var(--accent);
  }
  @container frames (width < 56rem) {
    .fold {
      display: contents;
    }
    .menus {
      order: 1;
      flex-basis: 100%;
    }
    :not(.unfolded) > .menus {
      display: none;
    }
  }
  @container frames (width < 28rem) {
    .menus {
      flex-basis: 100%;
    }
    .traces {
      order: 2;
    }
    :not(.unfolded) > .traces {
      display: none;
    }
  }
</style>
