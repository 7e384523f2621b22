<!-- @component The diagram's lanes, times and arrows. The labels above them say all of it in words. -->
<script lang="ts">
  import { formatTime } from '../model/text.ts';
  import { colourOf, type DrawnArrow } from './drawn.ts';
  import type { Layout, Scene } from './layout.ts';

  type Props = Pick<Scene, 'now' | 'due'> & { layout: Layout; arrows: DrawnArrow[]; dimmed: boolean };

  let { layout, arrows, now, due, dimmed }: Props = $props();

  /** How far along its arrow a frame in flight has come. */
  function travelled({ entries: [entry] }: DrawnArrow): number {
    return Math.min(1, (now - entry!.sentAt) / Math.max(1, (due(entry!) ?? now) - entry!.sentAt));
  }
</script>

<svg aria-hidden="true" class:dimmed>
  {#each layout.ticks as { x, at }, index (index)}
    <line class="tick" x1={x + 0.5} x2={x + 0.5} y1="18" y2="100%" />
    <text {x} y="13">{formatTime(at)}</text>
  {/each}
  {#each layout.lanes as { client, y }, index (index)}
    <line class="lane" data-client={client ?? ''} x1="0" x2="100%" y1={y} y2={y} />
  {/each}
  {#each arrows as arrow, index (index)}
    {@const { x1, y1, x2, y2, progress } = arrow}
    {@const length = Math.hypot(x2 - x1, y2 - y1)}
    {@const stopped = progress === 'held' || progress === 'lost'}
    <g
      class={{ arrow: true, bright: arrow.related || arrow.selected }}
      style:color="var(--{colourOf(arrow)})"
      transform="translate({x1} {y1}) rotate({(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})"
    >
      <line
        x2={stopped ? Math.hypot(arrow.x - x1, arrow.y - y1) : length - 6}
        class:dashed={progress !== 'arrived'}
      />
      <circle r="2.5" />
      {#if progress === 'arrived'}<path d="M{length - 1} 0l-8 -3.5v7z" />{/if}
      {#if progress === 'in flight'}<circle class="packet" r="4" cx={length * travelled(arrow)} />{/if}
    </g>
  {/each}
  {#each layout.breaks as { x, y }, index (index)}
    <g class="break" transform="translate({x} {y})">
      <title>The connection closed</title>
      <rect x="-3" y="-3" width="6" height="6" />
      <path d="M-6 7l6 -14M0 7l6 -14" />
    </g>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  text {
    fill: var(--text-faint);
    font-size: 0.6875rem;
    font-variant-numeric: tabular-nums;
    text-anchor: middle;
  }
  .tick {
    stroke: var(--border);
    stroke-dasharray: 2 3;
  }
  .lane {
    stroke: var(--client);
    stroke-opacity: 0.4;
    stroke-width: 2;
  }
  .arrow {
    fill: currentColor;
  }
  .arrow line {
    stroke: currentColor;
    stroke-width: 1.25;
  }
  .dashed {
    stroke-dasharray: 3 4;
  }
  .dimmed .arrow:not(.bright) {
    opacity: 0.3;
  }
  .bright line {
    stroke-width: 2;
  }
  .break {
    fill: var(--surface);
  }
  .break path {
    stroke: var(--text-muted);
    stroke-width: 1.5;
  }
  @media (prefers-reduced-motion: reduce) {
    .packet {
      display: none;
    }
  }
</style>
