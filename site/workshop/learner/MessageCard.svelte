<!-- @component One thing that the teacher sent. Nothing comes of it until the learner chooses. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import X from '@lucide/svelte/icons/x';
  import type { Message } from '../../../runtime/workshop/protocol.ts';
  import { siteUrl } from '../../shell/address.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import CopyButton from '../../ui/CopyButton.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { course } from '../course.svelte.ts';
  import { KINDS, subjectOf, timeOfDay } from '../words.ts';

  interface Props {
    message: Message;
    /** The learner has followed it, or put it away. */
    onused: () => void;
    dismissable?: boolean;
  }

  let { message, onused, dismissable }: Props = $props();
  const subject = $derived(subjectOf(message, course.label));
</script>

<article aria-label={subject}>
  <div class="head">
    <p>
      <span class="kind">{KINDS[message.kind]} from the teacher{message.to ? ', for you' : ''}</span>
      {timeOfDay(message.sentAt)}
      <strong>{subject}</strong>
    </p>
    {#if message.kind === 'snippet'}<CopyButton text={message.text} label="Copy the snippet" />{/if}
    {#if dismissable}<IconButton icon={X} label="Dismiss" onclick={onused} />{/if}
  </div>
  {#if message.kind === 'snippet'}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0">{message.text}</pre>
  {:else}
    <div class="foot">
      {#if message.kind === 'invitation'}
        <Button
          variant="primary"
          iconAfter={ArrowRight}
          href={siteUrl(`learn/${message.step}/`)}
          onclick={onused}
        >
          Go to this step
        </Button>
        Your work here is kept.
      {:else}
        <Button
          variant="primary"
          iconAfter={ExternalLink}
          href={siteUrl(`play#${message.text}`)}
          target="_blank"
          rel="noopener"
          onclick={onused}
        >
          Open the app
        </Button>
        It opens beside your work.
      {/if}
    </div>
  {/if}
</article>

<style>
  article {
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .head,
  .foot {
    display: flex;
    align-items: flex-start;
  }
  p {
    flex: 1;
    min-width: 0;
    margin-bottom: var(--space-2);
  }
  .kind {
    margin-right: var(--space-1);
    color: var(--accent);
    font-weight: 600;
  }
  strong {
    display: block;
    color: var(--text);
    font-size: 0.9375rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  pre {
    max-height: min(14rem, 26dvh);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    color: var(--text);
    line-height: 1.6;
    tab-size: 2;
  }
  .foot {
    align-items: center;
    gap: var(--space-3);
  }
</style>
