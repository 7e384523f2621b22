<!-- @component The last few DDP messages of the demo, as they arrive. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { onMount } from 'svelte';
  import type { Frame, Network } from '../../runtime/engines/network.ts';
  import ClientBadge from '../ui/ClientBadge.svelte';

  let { network }: { network: Network } = $props();

  const MAX_ROWS = 12;
  let rows = $state.raw<{ frame: Frame; kind: string; detail: string }[]>([]);

  function note({ frame }: { frame: Frame }): void {
    const { msg, method, name, params = [], collection, fields } = JSON.parse(frame.text);
    if (!msg || msg === 'ping' || msg === 'pong') return;
    const call = (method ?? name) && `${method ?? name}(${params.join(', ')})`;
    const data = collection && `${collection} ${fields ? `{ x: ${fields.x}, y: ${fields.y} }` : ''}`;
    rows = [...rows, { frame, kind: msg, detail: call ?? data ?? '' }].slice(-MAX_ROWS);
  }

  onMount(() => network.on('delivered', note));
</script>

<ol aria-label="DDP messages">
  {#each rows as { frame, kind, detail } (frame.id)}
    {@const Arrow = frame.direction === 'up' ? ArrowUp : ArrowDown}
    <li style:--way="var(--{frame.direction})">
      <ClientBadge client={frame.connection.client} />
      <Arrow size={13} role="img" aria-label={frame.direction === 'up' ? 'sent' : 'received'} />
      <b>{kind}</b>
      <span>{detail}</span>
    </li>
  {/each}
</ol>

<style>
  ol {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    margin: 0;
    padding: 0;
    overflow: clip;
    font: var(--text-xs) var(--font-mono);
  }
  li {
    display: flex;
    flex: 0 0 1.625rem;
    align-items: center;
    gap: var(--space-2);
    padding: 0 var(--space-3);
    color: var(--way);
    white-space: nowrap;
    animation: arrive 1.2s ease-out;
  }
  b {
    flex: 0 0 9ch;
    font-weight: 500;
  }
  span {
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
  }
  @keyframes arrive {
    from {
      background: var(--accent-soft);
    }
  }
</style>
