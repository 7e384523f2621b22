<!-- @component A console's input. Enter runs finished code and continues unfinished code; arrows go through history. -->
<script lang="ts">
  import { isUnfinished } from '../../runtime/terminal/unfinished.ts';

  interface Props {
    label: string;
    /** Oldest first. */
    history: () => readonly string[];
    onrun: (code: string) => void;
  }

  let { label, history, onrun }: Props = $props();

  const MAX_ROWS = 6;
  let code = $state('');
  /** How far back in the history the prompt is. At 0 it holds `unsent`. */
  let depth = 0;
  let unsent = '';

  function recall(to: number): void {
    if (to < 0 || to > history().length) return;
    if (depth === 0) unsent = code;
    depth = to;
    code = to === 0 ? unsent : history().at(-to)!;
  }

  function press(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void {
    if (event.isComposing || event.shiftKey) return;
    const { selectionStart, selectionEnd } = event.currentTarget;
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey || !isUnfinished(code))) {
      if (code.trim()) onrun(code.trim());
      code = '';
      depth = 0;
    } else if (event.key === 'ArrowUp' && !code.slice(0, selectionStart).includes('\n')) {
      recall(depth + 1);
    } else if (event.key === 'ArrowDown' && !code.slice(selectionEnd).includes('\n')) {
      recall(depth - 1);
    } else {
      return;
    }
    event.preventDefault();
  }
</script>

<textarea
  aria-label={label}
  placeholder="Type JavaScript, then Enter"
  rows={Math.min(MAX_ROWS, code.split('\n').length)}
  spellcheck="false"
  autocapitalize="off"
  autocomplete="off"
  enterkeyhint="send"
  bind:value={code}
  onkeydown={press}></textarea>

<style>
  textarea {
    flex: 1;
    min-width: 0;
    max-height: 8rem;
    padding: 0.25rem var(--space-2);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: var(--surface-sunken);
    font: var(--text-xs) / 1.25rem var(--font-mono);
    font-variant-ligatures: none;
    field-sizing: content;
    resize: none;
  }
</style>
