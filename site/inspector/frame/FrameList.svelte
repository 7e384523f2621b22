<!--
  @component A list of any number of frames, of which only those in sight are drawn. It follows the
  newest until the reader scrolls up or selects one, and holds its place as old frames go.
-->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import { tick, untrack, type Snippet } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import { belongsTo, familyOf } from '../model/relatives.ts';
  import { indexFrom } from '../model/store.ts';
  import type { FrameView } from '../model/view.ts';
  import type { Session } from '../session.svelte.ts';
  import FrameRow from './FrameRow.svelte';
  import { onFrameKey } from './keys.ts';

  interface Props {
    session: Session;
    label: string;
    /** Gives the view, brought up to date. */
    frames(): FrameView;
    empty: Snippet;
  }

  let { session, label, frames, empty }: Props = $props();
  const id = $props.id();
  const MARGIN = 3;

  let list = $state<HTMLElement>();
  let [width, height, scrolled] = $state([800, 0, 0]);
  let following = $state(true);
  let seen: { view: FrameView | null; shifted: number } = { view: null, shifted: 0 };

  const stacked = $derived(width < 560);
  const longNames = $derived([...session.recording.clients].some((name) => name.length > 1));
  const rowHeight = $derived(stacked ? 44 : 24);
  const { view, length } = $derived.by(() => {
    const view = frames();
    return { view, length: view.rows.length };
  });
  const end = $derived(Math.max(0, length * rowHeight - height));
  const top = $derived(following ? end : Math.min(scrolled, end));
  const first = $derived(Math.max(0, Math.floor(top / rowHeight) - MARGIN));
  const shown = $derived.by(() => {
    const family = familyOf(session.selected);
    const entries = frames().rows.slice(first, first + Math.ceil(height / rowHeight) + 2 * MARGIN);
    return entries.map((entry) => ({ entry, related: belongsTo(entry, family) }));
  });
  const active = $derived(shown.findIndex(({ entry }) => entry === session.selected));

  $effect.pre(() => {
    const { shifted } = frames();
    untrack(() => {
      if (view !== seen.view) following = !session.selected;
      else scrolled = Math.max(0, scrolled - (shifted - seen.shifted) * rowHeight);
    });
    seen = { view, shifted };
  });

  const selectedIndex = $derived.by(() => {
    const index = session.selected ? indexFrom(frames().rows, session.selected.seq) : -1;
    return view.rows[index] === session.selected ? index + view.shifted : -1;
  });

  $effect.pre(() => {
    if (selectedIndex < 0) return void untrack(() => (following ||= scrolled >= end));
    const [y, room] = [(selectedIndex - view.shifted) * rowHeight, height];
    untrack(() => {
      scrolled = Math.min(y, Math.max(top, y + rowHeight - room));
      following = false;
    });
  });

  // As the list first measures itself, this runs before the rows have their new height.
  $effect(() => {
    void [list, top];
    void tick().then(() => {
      if (list && Math.abs(list.scrollTop - top) >= 1) list.scrollTop = top;
    });
  });

  function onscroll(): void {
    if (!list || Math.abs(list.scrollTop - top) < 1) return;
    scrolled = list.scrollTop;
    // A resize also scrolls, before `end` knows of it.
    following = scrolled >= list.scrollHeight - list.clientHeight - 2 && !session.selected;
  }
</script>

<div
  class="frames"
  style:--route={longNames ? '9.25rem' : null}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if length}
    <div
      bind:this={list}
      class="ddp-scroll"
      role="listbox"
      tabindex="0"
      aria-label={label}
      aria-activedescendant={active < 0 ? undefined : `${id}-${session.selected?.seq}`}
      {onscroll}
      onkeydown={(event) => onFrameKey(event, view.rows, session)}
    >
      <div class="rows" style:height="{length * rowHeight}px" style:padding-top="{first * rowHeight}px">
        {#each shown as { entry, related }, index (index)}
          <FrameRow
            id="{id}-{entry.seq}"
            {session}
            {entry}
            {related}
            {stacked}
            position={first + index + 1}
            {length}
          />
        {/each}
      </div>
    </div>
    {#if !following && top < end - 2 * rowHeight}
      <div class="latest">
        <Button size="sm" icon={ArrowDown} onclick={() => ((following = true), list?.focus())}>Latest</Button>
      </div>
    {/if}
  {:else}
    {@render empty()}
  {/if}
</div>

<style>
  .frames {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  [role='listbox'] {
    contain: strict;
    overflow-x: hidden;
    overflow-anchor: none;
  }
  [aria-activedescendant]:focus-visible {
    outline: none;
  }
  [role='listbox']:focus-visible :global([aria-selected='true']) {
    outline: 2px solid var(--focus);
    outline-offset: -2px;
  }
  .latest {
    position: absolute;
    right: var(--space-4);
    bottom: var(--space-2);
    display: flex;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
