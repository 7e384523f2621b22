<!-- @component A labelled line of text to copy. -->
<script lang="ts">
  import CopyButton from '../ui/CopyButton.svelte';

  let { label, text }: { label: string; text: string } = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <input {id} class="field" readonly value={text} onfocus={({ currentTarget }) => currentTarget.select()} />
  <CopyButton {text} label="Copy the {label}" />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 5rem minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
  }
  label {
    color: var(--text-muted);
  }
  input {
    font: var(--text-xs) var(--font-mono);
    text-overflow: ellipsis;
  }
</style>
