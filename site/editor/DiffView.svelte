<!-- Two versions of a file as one read-only diff. It fills its parent. -->
<script lang="ts">
  import { theme } from '../ui/theme.svelte.ts';
  import { loadMonaco, type Monaco } from './load.ts';

  interface Props {
    path: string;
    original: string;
    modified: string;
  }

  const { path, original, modified }: Props = $props();
  let monaco = $state.raw<Monaco | null>(null);
  let host: HTMLElement;

  void loadMonaco().then((loaded) => (monaco = loaded));
  $effect(() => monaco?.applyTheme(theme.current));
  $effect(() => monaco?.showDiff(host, path, original, modified));
</script>

<div class="diff">
  <div bind:this={host}></div>
  {#if !monaco}<textarea readonly wrap="off" aria-label="New text of {path}" value={modified}></textarea>{/if}
</div>

<style>
  .diff {
    position: relative;
    flex: 1;
    height: 100%;
    min-height: 12rem;
  }
  .diff > * {
    position: absolute;
    inset: 0;
  }
  textarea {
    width: 100%;
    padding: var(--space-3);
    border: 0;
    background: var(--surface);
    color: var(--text);
    font: 13px/20px var(--font-mono);
    resize: none;
  }
</style>
