<!-- @component Sends a few lines to copy, or a whole app: `app` if there is one, or a pasted share link. -->
<script lang="ts">
  import type { SharedProject } from '../../../runtime/share/link.ts';
  import { LIMITS } from '../../../runtime/workshop/protocol.ts';
  import SendForm from './SendForm.svelte';
  import { appContent, typedContent } from './snippet.ts';

  interface Props {
    app?: SharedProject;
    title?: string;
    to?: string;
    onclose: () => void;
  }

  let { app, title = '', to, onclose }: Props = $props();
  let text = $state('');
</script>

<SendForm
  title={app ? 'Send this app' : 'Send a snippet'}
  description={app
    ? 'Learners open a copy in the playground. Their own work stays as it is.'
    : 'Learners can copy it. Their own work stays as it is.'}
  verb="Send"
  content={() => (app ? appContent(title, app) : typedContent(title, text))}
  {to}
  {onclose}
>
  <label>
    <span>Title</span>
    <!-- svelte-ignore a11y_autofocus -->
    <input class="field" autofocus maxlength={LIMITS.title} placeholder="Optional" bind:value={title} />
  </label>
  {#if !app}
    <label>
      <span>Code</span>
      <textarea
        class="field"
        required
        rows="9"
        spellcheck="false"
        autocapitalize="off"
        placeholder="A few lines, or a playground share link to send a whole app"
        bind:value={text}></textarea>
    </label>
  {/if}
</SendForm>

<style>
  textarea {
    padding: var(--space-2);
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    resize: vertical;
    tab-size: 2;
  }
</style>
