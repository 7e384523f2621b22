<!-- @component What would change in one file. `undefined` stands for a file that is not there. -->
<script lang="ts">
  import type { FileContent } from '../../runtime/build/types.ts';
  import { diffHunks } from './diff.ts';

  let { path, before, after }: { path: string; before?: FileContent; after?: FileContent } = $props();

  const TAGS = { same: 'span', removed: 'del', added: 'ins' };
  const [old = '', wanted = ''] = $derived([before, after]);
  const isText = $derived(typeof old === 'string' && typeof wanted === 'string');
  const hunks = $derived(isText ? diffHunks(old as string, wanted as string) : null);
</script>

<figure aria-label={path}>
  <figcaption>
    <code>{path}</code>
    {#if before === undefined}<span class="badge" data-tone="ok">New file</span>{/if}
    {#if after === undefined}<span class="badge" data-tone="error">Deleted</span>{/if}
  </figcaption>
  {#each hunks ?? [] as rows, index (index)}
    <div class="hunk">
      {#each rows as { kind, line, parts }, index (index)}
        <svelte:element this={TAGS[kind]} class="row" data-line={line}>
          <code
            style:--indent={Math.max(
              0,
              parts
                .map(({ text }) => text)
                .join('')
                .search(/\S/),
            )}
          >
            {#each parts as { text, changed }, index (index)}<span class:changed>{text}</span>{/each}
          </code>
        </svelte:element>
      {/each}
    </div>
  {:else}
    <p>
      {#if !isText}This file is not text.{:else if !hunks}Too much differs to show.{:else}No line differs.{/if}
    </p>
  {/each}
</figure>

<style>
  figure {
    overflow: clip;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface);
    font-size: var(--text-sm);
  }
  figcaption,
  p {
    padding: 0.375rem var(--space-3);
  }
  figcaption {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--bg);
    overflow-wrap: anywhere;
  }
  p {
    color: var(--text-muted);
  }
  .hunk {
    padding: var(--space-1) 0;
    font: var(--text-sm) / 1.6 var(--font-mono);
  }
  .hunk + .hunk {
    border-top: 1px dashed var(--border);
  }
  .row {
    display: flex;
    padding-right: var(--space-2);
    color: var(--text-muted);
    text-decoration: none;
  }
  .row::before {
    content: attr(data-line) / '';
    flex: 0 0 5ch;
    padding-right: 1.5ch;
    color: var(--tone, var(--text-faint));
    text-align: right;
  }
  .row code {
    --hang: calc((var(--indent) + 2) * 1ch);

    min-width: 0;
    padding-left: var(--hang);
    text-indent: calc(-1 * var(--hang));
    overflow-wrap: anywhere;
    tab-size: 2;
    white-space: pre-wrap;
  }
  ins.row,
  del.row {
    background: var(--tone-soft);
    color: var(--text);
  }
  ins {
    --tone: var(--ok);
    --tone-soft: var(--ok-soft);
  }
  ins.row::before {
    content: '+' / 'Add';
  }
  del {
    --tone: var(--error);
    --tone-soft: var(--error-soft);
    /* Copying takes the code as it should end up. */
    user-select: none;
  }
  del.row::before {
    content: '−' / 'Remove';
  }
  .changed {
    border-radius: 2px;
    background: color-mix(in srgb, var(--tone) 22%, transparent);
  }
  @media (max-width: 40rem) {
    .hunk {
      font-size: var(--text-xs);
    }
    .row::before {
      flex-basis: 4ch;
      padding-right: 1ch;
    }
  }
</style>
