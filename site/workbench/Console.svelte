<!-- @component The console of one client at a time: what it logged, and a prompt that runs code in it. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import ClientBadge from '../ui/ClientBadge.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ConsolePrompt from './ConsolePrompt.svelte';
  import { explain } from './explain/index.ts';
  import Explanation from './Explanation.svelte';
  import type { Workspace } from './workspace.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const { consoles, clientIds } = $derived(workspace);
  const client = $derived(clientIds.includes(consoles.selected) ? consoles.selected : 'A');
  const lines = $derived(consoles.lines(client));
  const lastError = $derived(lines.findLast(({ kind }) => kind === 'error'));
  const signs: Record<string, string> = { input: '›', result: '‹', warn: '!', error: '×' };

  let log: HTMLElement;
  let following = true;

  $effect(() => {
    void lines;
    if (following) log.scrollTop = log.scrollHeight;
  });

  function run(code: string): void {
    following = true;
    void workspace.runInConsole(client, code);
  }
</script>

<div class="console">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="log"
    role="log"
    aria-label="Console output of client {client}"
    tabindex="0"
    bind:this={log}
    onscroll={() => (following = log.scrollHeight - log.scrollTop - log.clientHeight < 24)}
  >
    {#each lines as line (line.id)}
      <div class="line {line.kind}" data-sign={signs[line.kind]}>
        <pre>{line.text}</pre>
        {#if line === lastError}
          <Explanation text={explain({ message: line.text, side: 'client' }, workspace.files)} />
        {/if}
      </div>
    {:else}
      <p>
        Code that you type below runs inside client {client}, as in a browser’s console. What the client logs
        shows here.
      </p>
    {/each}
  </div>
  <div class="bar">
    <div role="group" aria-label="Whose console">
      {#each clientIds as id (id)}
        <button
          type="button"
          aria-label="Client {id}"
          title="Console of client {id}"
          aria-pressed={id === client}
          data-client={id}
          class:erring={consoles.errors(id) > 0}
          onclick={() => (consoles.selected = id)}
        >
          <ClientBadge client={id} />
        </button>
      {/each}
    </div>
    <ConsolePrompt label="Console of client {client}" history={() => consoles.history} onrun={run} />
    <IconButton icon={Ban} label="Clear the console" onclick={() => consoles.clear(client)} />
  </div>
</div>

<style>
  .console {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  .log {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    outline-offset: -2px;
  }
  p {
    padding: var(--space-3);
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  .line {
    position: relative;
    padding: 0.2rem var(--space-3) 0.2rem 1.75rem;
    border-bottom: 1px solid color-mix(in srgb, var(--border) 55%, transparent);
    font: var(--text-xs) / 1.6 var(--font-mono);
  }
  .line::before {
    content: attr(data-sign);
    position: absolute;
    left: var(--space-3);
  }
  pre {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .input,
  .debug {
    color: var(--text-muted);
  }
  .result {
    color: var(--code-function);
  }
  .warn {
    background: var(--warn-soft);
    color: var(--warn);
  }
  .error {
    background: var(--error-soft);
    color: var(--error);
  }
  .bar {
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
  }
  [role='group'] {
    display: flex;
  }
  button {
    position: relative;
    display: grid;
    place-items: center;
    width: var(--control);
    height: var(--control);
    border: 1px solid transparent;
    border-radius: var(--radius);
  }
  [aria-pressed='true'] {
    border-color: var(--client);
    background: var(--client-soft);
  }
  .erring[aria-pressed='false']::after {
    content: '';
    position: absolute;
    inset: 1px 1px auto auto;
    border: 3px solid var(--error);
    border-radius: 50%;
  }
</style>
