<!-- @component The diagram's scrolling sheet. It follows the present until the reader looks back. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { tick, untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import { onFrameKey } from '../frame/keys.ts';
  import NoFrames from '../frame/NoFrames.svelte';
  import { belongsTo, familyOf } from '../model/relatives.ts';
  import { clip } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import ArrowLabel from './ArrowLabel.svelte';
  import { layOut } from './layout.ts';
  import Lines from './Lines.svelte';
  import { sceneOf } from './scene.ts';
  import StubBar from './StubBar.svelte';

  let { session }: { session: Session } = $props();
  const id = $props.id();
  /** Room for a scroll bar, so that one arriving does not move the lanes. */
  const SCROLL_BAR = 10;
  /** The width of the column of lanes' names. */
  const NAMES = 76;

  let sheet = $state<HTMLElement>();
  let [width, height] = $state([0, 0]);
  /** The last frame drawn, while the reader looks back. */
  let until = $state<number | null>(null);
  let following = $state(true);
  let atStart = $state(false);

  const { scene, earlier, later } = $derived(sceneOf(session, until));
  const layout = $derived(layOut({ ...scene, width: width - NAMES, height: height - SCROLL_BAR }));
  const family = $derived(familyOf(session.selected));
  const arrows = $derived(
    layout.arrows.map((arrow) => ({
      ...arrow,
      progress: session.progress(arrow.entries[0]!),
      selected: arrow.entries.some((entry) => entry === session.selected),
      related: belongsTo(arrow.entries[0]!, family),
    })),
  );
  const active = $derived(arrows.findIndex(({ selected }) => selected));

  // A frame on its way moves, so the diagram is drawn again until it arrives.
  $effect(() => {
    const moving =
      !session.trace && !session.pausedAt && arrows.some(({ progress }) => progress === 'in flight');
    if (moving) session.changed();
  });

  $effect.pre(() => {
    const { selected } = session;
    if (!selected) return void untrack(() => (following ||= !later && nearEnd()));
    untrack(() => {
      following = false;
      if (!scene.frames.includes(selected) || later)
        until = scene.frames.includes(selected) ? until : selected.seq;
    });
  });

  // A window that is being read stays still while new frames push older ones out of it.
  $effect.pre(() => {
    if (following) until = null;
    else if (until === null && earlier) until = untrack(() => scene.frames.at(-1)?.seq ?? null);
  });

  // As the diagram first measures itself, these two run before the sheet has its new width.
  $effect(() => {
    void [layout.width, width];
    if (sheet && following) void tick().then(() => sheet?.scrollTo({ left: sheet.scrollWidth }));
  });

  $effect(() => {
    void [session.selected, width];
    void tick().then(() => {
      const x = arrows[active]?.x;
      if (sheet && x !== undefined)
        sheet.scrollLeft = Math.min(x - 90, Math.max(sheet.scrollLeft, x + 170 - width));
    });
  });

  const nearEnd = () => !sheet || sheet.scrollLeft + sheet.clientWidth >= sheet.scrollWidth - 4;

  function onscroll(): void {
    following = nearEnd() && !session.selected && (!later || following);
    atStart = (sheet?.scrollLeft ?? 0) < 40;
  }

  function lookBack(): void {
    [following, until] = [false, earlier?.seq ?? null];
    requestAnimationFrame(() => sheet?.scrollTo({ left: sheet.scrollWidth }));
  }

  /** A mouse wheel has only one axis, and here it is time. */
  function onwheel({ deltaX, deltaY }: WheelEvent): void {
    if (sheet && !deltaX && sheet.scrollHeight <= sheet.clientHeight) sheet.scrollLeft += deltaY;
  }
</script>

<div class="diagram" style:--names="{NAMES}px" bind:clientWidth={width} bind:clientHeight={height}>
  {#if arrows.length || layout.bars.length}
    <div class="ddp-scroll" bind:this={sheet} {onscroll} {onwheel}>
      <ul class="names" aria-label="Lanes" style:height="{layout.height}px">
        {#each layout.lanes as lane, index (index)}
          <li data-client={lane.client ?? ''} style:top="{lane.y}px">{clip(lane.name, 12)}</li>
        {/each}
      </ul>
      <div class="sheet" style:min-width="{layout.width}px" style:height="{layout.height}px">
        <Lines {layout} {arrows} now={scene.now} due={scene.due} dimmed={active >= 0} />
        {#if arrows.length}
          <div
            role="listbox"
            tabindex="0"
            aria-label="Frames in time"
            aria-orientation="horizontal"
            aria-activedescendant={active < 0 ? undefined : `${id}-${arrows[active]!.entries[0]!.seq}`}
            onkeydown={(event) => onFrameKey(event, session.frames().rows, session)}
          >
            {#each arrows as arrow, index (index)}
              <ArrowLabel id="{id}-{arrow.entries[0]!.seq}" {session} {arrow} />
            {/each}
          </div>
        {/if}
        <ul aria-label="Writes by stubs">
          {#each layout.bars as bar, index (index)}<StubBar {bar} />{/each}
        </ul>
      </div>
    </div>
    <div class="jumps">
      {#if earlier && (atStart || layout.width < width)}
        <Button size="sm" icon={ArrowLeft} onclick={lookBack}>Earlier</Button>
      {/if}
      {#if !following && (later || !session.selected)}
        <Button
          size="sm"
          iconAfter={ArrowRight}
          onclick={() => ((session.selected = null), (following = true))}
        >
          Latest
        </Button>
      {/if}
    </div>
  {:else}
    <NoFrames {session} />
  {/if}
</div>

<style>
  .diagram {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  .diagram:has([role='listbox']:focus-visible:not([aria-activedescendant]))::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 4;
    border: 2px solid var(--focus);
    pointer-events: none;
  }
  .ddp-scroll {
    contain: strict;
    display: flex;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .names {
    position: sticky;
    left: 0;
    z-index: 3;
    flex: 0 0 var(--names);
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .names li {
    position: absolute;
    inset-inline: 0.375rem;
    padding: 0.125rem;
    border-radius: var(--radius-sm);
    background: var(--client-soft);
    color: var(--client);
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 1rem;
    text-align: center;
    overflow-wrap: anywhere;
    translate: 0 -50%;
  }
  .sheet {
    position: relative;
    flex: 1 0 auto;
  }
  [role='listbox'] {
    position: absolute;
    inset: 0;
    outline: none;
  }
  .jumps {
    position: absolute;
    top: var(--space-1);
    right: var(--space-3);
    z-index: 3;
    display: flex;
    gap: var(--space-1);
  }
</style>
