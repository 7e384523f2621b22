<!-- @component Asks for a file's path, and stays open until it has one that `check` accepts. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { folderOf, tidyPath } from './paths.ts';

  interface Props {
    title: string;
    verb: string;
    initial: string;
    check: (path: string) => string | null;
    onsubmit: (path: string) => void;
    onclose: () => void;
  }

  let { title, verb, initial, check, onsubmit, onclose }: Props = $props();
  let open = $state(true);
  let problem = $state<string | null>(null);
  let input: HTMLInputElement;
  let accepted: string | null = null;

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const path = tidyPath(input.value);
    problem = check(input.value.endsWith('/') ? '' : path);
    if (problem) return;
    accepted = path;
    open = false;
  }

  /** Acts once the dialog has given the focus back, so that the editor can take it. */
  function closed(): void {
    if (accepted !== null) onsubmit(accepted);
    onclose();
  }

  function selectName(field: HTMLInputElement): void {
    const [start, dot] = [folderOf(initial).length, initial.lastIndexOf('.')];
    field.value = initial;
    field.setSelectionRange(start, dot > start ? dot : initial.length);
  }
</script>

<Dialog bind:open {title} size="sm" onclose={closed}>
  <form onsubmit={submit}>
    <label for="path">Path</label>
    <!-- svelte-ignore a11y_autofocus -->
    <input
      id="path"
      class="field"
      autofocus
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-describedby="path-note"
      aria-invalid={problem !== null}
      bind:this={input}
      oninput={() => (problem = null)}
      {@attach selectName}
    />
    <p id="path-note" class:problem aria-live="polite">
      {problem ?? 'Slashes make folders, as in imports/api/lists.js.'}
    </p>
    <Button type="submit" variant="primary">{verb}</Button>
  </form>
</Dialog>

<style>
  form {
    display: grid;
    justify-items: start;
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
  label {
    font-weight: 500;
  }
  input {
    width: 100%;
    height: 2.25rem;
    font-family: var(--font-mono);
  }
  p {
    margin-bottom: var(--space-2);
    color: var(--text-muted);
  }
  .problem {
    color: var(--error);
  }
  form :global(button) {
    justify-self: end;
  }
</style>
