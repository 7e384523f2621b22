<!-- @component A project's own text, rendered safely. -->
<script lang="ts">
  import '../course/prose.css';
  import type { Workspace } from '../workbench/workspace.svelte.ts';

  let { workspace, text }: { workspace: Workspace; text: string } = $props();

  let render = $state.raw<typeof import('./markdown.ts').renderMarkdown>();
  $effect(() => {
    if (workspace.warm) void import('./markdown.ts').then(({ renderMarkdown }) => (render = renderMarkdown));
  });

  function openFile({ target }: MouseEvent): void {
    const path = (target as Element).closest<HTMLElement>('[data-path]')?.dataset.path;
    if (path) workspace.reveal({ path });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<section class="prose" aria-label="About this app" tabindex="0" onclick={openFile}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- `renderMarkdown` lets no HTML through. -->
  {@html render?.(text, workspace.files) ?? ''}
</section>

<style>
  section {
    flex: 1;
    overflow: auto;
    padding: var(--space-5);
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  section :global(h1) {
    margin: 0 0 var(--space-3);
    font-size: var(--text-xl);
  }
  section :global(pre) {
    padding-inline: var(--space-3);
  }
</style>
