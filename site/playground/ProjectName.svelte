<!-- @component The project's name, edited in place, and whether it is stored. -->
<script lang="ts">
  import type { Playground } from './playground.svelte.ts';

  let { playground }: { playground: Playground } = $props();

  function rename({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    if (field.value.trim()) playground.rename(field.value.trim());
    field.value = playground.name;
  }
</script>

<input
  aria-label="Project name"
  value={playground.name}
  size={Math.max(8, playground.name.length)}
  maxlength="80"
  onchange={rename}
  onkeydown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
/>
<span>
  {playground.saver.trouble ? 'Not saved' : playground.id ? 'Saved' : 'Your first edit saves a copy'}
</span>

<style>
  input {
    min-width: 0;
    height: var(--control);
    padding: 0 var(--space-2);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
    field-sizing: content;
  }
  input:hover {
    border-color: var(--border-strong);
  }
  span {
    margin-left: var(--space-1);
    color: var(--text-faint);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  @media (width < 700px) {
    span {
      display: none;
    }
  }
</style>
