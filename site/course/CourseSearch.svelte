<!-- @component A search box over the whole course. Until something is typed, it shows `children`. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { Snippet } from 'svelte';
  import type { CourseIndex, SearchEntry } from '../../runtime/course/types.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { fetchSearchIndex } from './catalogue.ts';
  import { courseStops } from './outline.ts';
  import { searchSteps } from './search.ts';
  import StepLink from './StepLink.svelte';

  let { index, autofocus, children }: { index: CourseIndex; autofocus?: boolean; children: Snippet } =
    $props();

  let query = $state('');
  let input: HTMLInputElement;
  let results: HTMLElement;
  let fullText = $state.raw<SearchEntry[]>();

  const stops = $derived(new Map(courseStops(index).map((stop) => [stop.id, stop])));
  /** Titles can be searched before the full text has arrived, or if it never does. */
  const entries = $derived(
    fullText ??
      Array.from(stops.values(), ({ track, step }) => ({
        track: track.slug,
        step: step.slug,
        title: step.title,
        text: '',
      })),
  );
  const hits = $derived(searchSteps(entries, query));
  const searching = $derived(query.trim() !== '');

  /** Arrow keys walk from the box through the links, and Enter in the box follows the first. */
  function walk(event: KeyboardEvent): void {
    const links = [...results.querySelectorAll<HTMLElement>('li a')];
    const at = links.indexOf(event.target as HTMLElement);
    const current = results.querySelector<HTMLElement>('[aria-current]');
    if (event.key === 'Enter' && event.target === input && searching) links[0]?.click();
    else if (event.key === 'ArrowDown') ((at < 0 && current) || links[at + 1])?.focus();
    else if (event.key === 'ArrowUp') (links[at - 1] ?? input).focus();
    else return;
    event.preventDefault();
  }
</script>

<div class="search" onkeydowncapture={walk}>
  <label>
    <Search size={16} />
    <!-- svelte-ignore a11y_autofocus -->
    <input
      class="field"
      type="search"
      aria-label="Search the course"
      placeholder="Search the course"
      maxlength="200"
      {autofocus}
      bind:this={input}
      bind:value={query}
      onfocus={() => fetchSearchIndex().then((found) => (fullText = found.entries), console.warn)}
    />
  </label>
  <p class="visually-hidden" role="status">{searching ? `Steps found: ${hits.length}` : ''}</p>
  <div class="results" bind:this={results}>
    {#if !searching}
      {@render children()}
    {:else if hits.length === 0}
      <EmptyState title="No step mentions that">Try fewer words, or a name such as “publish”.</EmptyState>
    {:else}
      <ol aria-label="Search results">
        {#each hits as { entry, excerpt } (entry)}
          {@const stop = stops.get(`${entry.track}/${entry.step}`)}
          {#if stop}
            <li>
              <StepLink {stop}>
                <span class="track">{stop.track.title}</span>
                <small>{excerpt.before}<mark>{excerpt.match}</mark>{excerpt.after}</small>
              </StepLink>
            </li>
          {/if}
        {/each}
      </ol>
    {/if}
  </div>
</div>

<style>
  .search {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    margin: 0 var(--gutter, 0) var(--space-3);
  }
  label > :global(svg) {
    position: absolute;
    left: var(--space-3);
    color: var(--text-faint);
  }
  input {
    flex: 1;
    height: 2.5rem;
    padding-left: 2.25rem;
    border-radius: 8px;
    font-size: var(--text-lg);
  }
  .results {
    min-height: 8rem;
    padding: 0 var(--gutter, 0) var(--space-3);
    overflow-y: var(--overflow, visible);
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .track {
    margin-left: var(--space-1);
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
  small {
    display: block;
    color: var(--text-muted);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  mark {
    border-radius: 2px;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
