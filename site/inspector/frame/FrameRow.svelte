<!-- @component One frame in a list. The list takes the keys; a row takes only the pointer. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Link from '@lucide/svelte/icons/link-2';
  import { formatBytes, formatTime } from '../model/text.ts';
  import type { Entry } from '../model/types.ts';
  import type { Session } from '../session.svelte.ts';
  import Route from '../ui/Route.svelte';
  import Sentence from '../ui/Sentence.svelte';

  interface Props {
    id: string;
    session: Session;
    entry: Entry;
    related: boolean;
    /** On two lines, for a narrow list. */
    stacked: boolean;
    position: number;
    length: number;
  }

  let { id, session, entry, related, stacked, position, length }: Props = $props();
  const selected = $derived(session.selected === entry);
  const { progress, bookmarked } = $derived({
    progress: session.progress(entry),
    bookmarked: entry.bookmarked,
  });
  const tones = { lost: 'error', held: 'warn', 'in flight': 'info' };
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<div
  {id}
  role="option"
  aria-selected={selected}
  aria-posinset={position}
  aria-setsize={length}
  class={{ related, stacked, failed: entry.failed }}
  onclick={() => (session.selected = selected ? null : entry)}
>
  <span class="mark">
    {#if related && !selected}<Link size={12} role="img" aria-label="Related" />{/if}
  </span>
  <span class="time ddp-note">{formatTime(entry.sentAt)}</span>
  <Route {entry} />
  <span class="line ddp-clipped"><Sentence line={entry.line} /></span>
  <span class="end">
    {#if bookmarked}<Bookmark size={12} fill="currentColor" role="img" aria-label="Bookmarked" />{/if}
    {#if entry.injected}<span class="badge">composed</span>{/if}
    {#if progress !== 'arrived'}<span class="badge" data-tone={tones[progress]}>{progress}</span>{/if}
    <span class="size ddp-note">{formatBytes(entry.bytes)}</span>
  </span>
</div>

<style>
  [role='option'] {
    display: grid;
    grid-template: 'mark time route line end' 24px / 12px auto auto minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 0.375rem;
    padding: 0 var(--space-2) 0 0.375rem;
    cursor: default;
  }
  [role='option'].stacked {
    grid-template: 'mark route time end' 22px 'mark line line line' 22px / 12px auto auto minmax(0, 1fr);
    box-shadow: inset 0 -1px color-mix(in srgb, var(--border) 60%, transparent);
  }
  [role='option'] > :global(.route) {
    grid-area: route;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'].related {
    background: var(--info-soft);
  }
  [role='option'][aria-selected='true'] {
    background: var(--selected);
    box-shadow: inset 3px 0 var(--accent-fill);
  }
  [role='option'].failed {
    background: var(--error-soft);
    color: var(--error);
  }
  .mark,
  .end {
    display: flex;
    align-items: center;
    color: var(--accent);
  }
  .mark {
    grid-area: mark;
    color: var(--info);
  }
  .time {
    grid-area: time;
    padding-right: var(--space-1);
  }
  .line {
    grid-area: line;
  }
  .stacked .line {
    align-self: start;
    font-size: var(--text-xs);
  }
  .end {
    grid-area: end;
    justify-content: end;
    gap: var(--space-1);
  }
  .size {
    min-width: 2.5rem;
    text-align: right;
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
</style>
