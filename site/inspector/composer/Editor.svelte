<!-- @component The composer's form: who to send as, a template to start from, and the frame's text. -->
<script lang="ts">
  import SendHorizontal from '@lucide/svelte/icons/send-horizontal';
  import Unplug from '@lucide/svelte/icons/unplug';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { clientName } from '../model/text.ts';
  import type { Session } from '../session.svelte.ts';
  import { namesIn } from './names.ts';
  import { isBare, send } from './outbox.ts';
  import { formatFrame, TEMPLATES } from './templates.ts';

  /** `onsent` is given the sender, and the `seq` of the first frame that went. */
  let { session, onsent }: { session: Session; onsent(client: string, from: number): void } = $props();
  const id = $props.id();

  const { controller, app } = $derived(session);
  const clients = $derived(session.clients());
  const sender = $derived(clients.includes(session.sender) ? session.sender : '');
  let handshake = $state(true);
  let failure = $state('');

  const problem = $derived.by(() => {
    try {
      JSON.parse(controller.draft.trim() || '0');
      return '';
    } catch (error) {
      return `Not JSON, but you can send it. ${(error as Error).message}`;
    }
  });

  $effect(() => session.probe.definitions.ask());

  function useTemplate({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void {
    const template = TEMPLATES.find(({ label }) => label === menu.value);
    if (template) controller.draft = formatFrame(template.make(namesIn(session, sender)));
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (!controller.draft.trim()) return void (failure = 'Write a frame, or start from a template.');
    if (session.trace) session.open(null);
    const from = session.live.store.next;
    try {
      session.sender = await send(app.network, sender, controller.draft, handshake);
      failure = '';
      onsent(session.sender, from);
      session.changed(0);
    } catch (error) {
      failure = `Not sent. ${(error as Error).message}`;
    }
  }
</script>

<form onsubmit={submit}>
  <div class="ddp-toolbar">
    <select class="field" aria-label="Template" onchange={useTemplate}>
      <option value="">Template…</option>
      {#each TEMPLATES as { label } (label)}<option>{label}</option>{/each}
    </select>
    <label class="ddp-note" for="{id}-sender">Send as</label>
    <select
      id="{id}-sender"
      class="field sender"
      value={sender}
      onchange={({ currentTarget }) => (session.sender = currentTarget.value)}
    >
      {#each clients as client (client)}<option value={client}>{clientName(client)}</option>{/each}
      <option value="">New bare connection</option>
    </select>
    {#if isBare(sender)}
      <IconButton icon={Unplug} label="Close {sender}" onclick={() => app.network.drop(sender)} />
    {/if}
  </div>
  <textarea
    aria-label="Frame to send"
    aria-describedby="{id}-status"
    placeholder={'{ "msg": "ping", "id": "1" }'}
    spellcheck="false"
    autocapitalize="off"
    bind:value={controller.draft}
    oninput={() => (failure = '')}
    onkeydown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
  ></textarea>
  <div class="foot">
    {#if !sender}
      <label class="ddp-check"><input type="checkbox" bind:checked={handshake} /> Say connect first</label>
    {/if}
    <span id="{id}-status" class="ddp-note ddp-clipped" role="status" title={failure || problem}>
      {failure || problem}
    </span>
    <Button type="submit" size="sm" variant="primary" iconAfter={SendHorizontal} title="Ctrl+Enter">
      Send
    </Button>
  </div>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-right: 1px solid var(--border);
  }
  @container inspector (width < 40rem) {
    form {
      border-right: 0;
      border-bottom: 1px solid var(--border);
    }
  }
  form > .ddp-toolbar.ddp-toolbar {
    flex-wrap: nowrap;
  }
  .ddp-toolbar label {
    flex: none;
    margin-left: auto;
  }
  .sender {
    flex: 0 1 9.75rem;
  }
  textarea {
    flex: 1;
    min-height: 0;
    padding: var(--space-2) var(--space-3);
    border: 0;
    background: none;
    font: var(--text-xs) / 1.2rem var(--font-mono);
    font-variant-ligatures: none;
    outline-offset: -2px;
    resize: none;
  }
  .foot {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
  }
  .foot > span {
    flex: 1;
    color: var(--warn);
  }
</style>
