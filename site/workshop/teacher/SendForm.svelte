<!-- @component A dialog that sends something, to everyone or to one learner. After a refusal, what was typed stays. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Content } from '../../../runtime/workshop/protocol.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { toast } from '../../ui/toasts.svelte.ts';
  import { causeOf, KINDS } from '../words.ts';
  import { desk } from './desk.svelte.ts';

  interface Props {
    title: string;
    description: string;
    /** The label of the button that sends. */
    verb: string;
    /** A learner's id. */
    to?: string | null;
    /** It may throw, to say what is wrong. */
    content: () => Content;
    onclose: () => void;
    children: Snippet;
  }

  let { title, description, verb, to = null, content, onclose, children }: Props = $props();
  const form = $props.id();
  let open = $state(true);
  let sending = false;
  let refusal = $state('');

  const learners = $derived([...desk.learners].sort(([, a], [, b]) => a.name.localeCompare(b.name)));

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (sending) return;
    sending = true;
    try {
      const made = content();
      await desk.call('teacher.send', made, to);
      toast(`${KINDS[made.kind]} sent to ${to ? desk.learners.get(to)?.name : 'everyone'}.`, { tone: 'ok' });
      open = false;
    } catch (error) {
      [sending, refusal] = [false, causeOf(error)];
    }
  }
</script>

<Dialog bind:open {title} {description} {onclose}>
  <form id={form} onsubmit={send}>
    {@render children()}
    <label>
      <span>For</span>
      <select class="field" bind:value={to}>
        <option value={null}>Everyone</option>
        {#each learners as [id, { name }] (id)}<option value={id}>{name}</option>{/each}
      </select>
    </label>
    {#if refusal}<Notice tone="error">{refusal}</Notice>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={() => (open = false)}>Cancel</Button>
    <Button type="submit" {form} variant="primary">{verb}</Button>
  {/snippet}
</Dialog>

<style>
  form,
  form :global(label) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  form :global(label) {
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
  form :global(label > span) {
    font-weight: 500;
  }
  form :global(.field) {
    min-height: 2rem;
  }
</style>
