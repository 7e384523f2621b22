<!-- @component One frame, opened: its content as a tree or as raw text, its journey, and its relatives. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Repeat from '@lucide/svelte/icons/repeat';
  import X from '@lucide/svelte/icons/x';
  import CopyButton from '../../ui/CopyButton.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { replayText } from '../composer/templates.ts';
  import { familyOf } from '../model/relatives.ts';
  import { count, formatBytes, formatDuration } from '../model/text.ts';
  import type { Entry } from '../model/types.ts';
  import { parseJson } from '../model/values.ts';
  import type { Session } from '../session.svelte.ts';
  import JsonTree from '../ui/JsonTree.svelte';
  import PagedText from '../ui/PagedText.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import { GLOSSARY } from './glossary.ts';
  import Relatives from './Relatives.svelte';

  let { session, entry, onclose }: { session: Session; entry: Entry; onclose(): void } = $props();
  const id = $props.id();

  const tabs = [
    { id: 'tree', label: 'Tree' },
    { id: 'raw', label: 'Raw' },
    { id: 'related', label: 'Related' },
  ];
  let tab = $state('tree');

  const value = $derived(parseJson(entry.text));
  const now = $derived({ ...entry, progress: session.progress(entry) });
  const journey = $derived(
    now.progress === 'arrived'
      ? `arrived after ${formatDuration((now.endedAt ?? 0) - entry.sentAt)}`
      : { lost: 'lost: its connection closed first', held: 'on hold', 'in flight': 'on its way' }[
          now.progress
        ],
  );

  $effect(() => {
    if (entry.collection && !session.trace) session.probe.published.ask();
  });

  function replay(): void {
    session.sender = entry.link.client;
    session.controller.run({ compose: replayText(entry.text) });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="detail" role="group" aria-label="Frame" onkeydown={({ key }) => key === 'Escape' && onclose()}>
  <div class="bar">
    <Tabs {id} label="Views of the frame" {tabs} bind:selected={tab} />
    <IconButton
      icon={Bookmark}
      label="Bookmark this frame"
      pressed={now.bookmarked}
      onclick={() => session.toggleBookmark(entry)}
    />
    <CopyButton text={() => entry.text} label="Copy this frame" />
    {#if entry.direction === 'up'}<IconButton
        icon={Repeat}
        label="Replay in the composer"
        onclick={replay}
      />{/if}
    <IconButton icon={X} label="Close the frame" onclick={onclose} />
  </div>
  {#key entry}
    <div
      class="ddp-scroll"
      role="tabpanel"
      tabindex="0"
      id="{id}-panel-{tab}"
      aria-labelledby="{id}-tab-{tab}"
    >
      {#if tab === 'related'}
        <Relatives {session} {entry} family={familyOf(now)} />
      {:else}
        <div class="content">
          {#if entry.cut}<p class="ddp-note">
              Only the first {count(entry.text.length, 'character')} were kept.
            </p>{/if}
          {#if tab === 'tree' && typeof value === 'object' && value}
            <JsonTree {value} />
          {:else}
            <PagedText text={entry.text} />
          {/if}
        </div>
        <div class="about">
          <p><Sentence line={entry.line} />.</p>
          {#if !entry.cut}<p class="ddp-note">{GLOSSARY.get(entry.kind)}</p>{/if}
          <p class="ddp-note">
            {formatBytes(entry.bytes)} · {journey} · connection {entry.link.id}
            {#if entry.injected}· written in the composer{/if}
          </p>
        </div>
      {/if}
    </div>
  {/key}
</div>

<style>
  .detail {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-width: 0;
  }
  .bar {
    --bar: 2.125rem;
    display: flex;
    flex: none;
    align-items: center;
    padding: 0 var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  .bar > :global([role='tablist']) {
    flex: 1;
  }
  .content {
    padding: var(--space-1) var(--space-3) var(--space-2) var(--space-2);
  }
  .content > :global(pre) {
    padding: var(--space-1);
  }
  .about {
    display: grid;
    gap: 0.125rem;
    margin: 0 var(--space-3);
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
  }
</style>
