<!-- @component What the teacher has sent, newest first. Latecomers get it too, unless it is withdrawn. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../ui/IconButton.svelte';
  import { course } from '../course.svelte.ts';
  import { KINDS, subjectOf, timeOfDay } from '../words.ts';
  import Card from './Card.svelte';
  import { desk } from './desk.svelte.ts';

  const sent = $derived([...desk.messages].sort(([, a], [, b]) => b.sentAt - a.sentAt));
</script>

{#if sent.length > 0}
  <Card title="Sent">
    <ul>
      {#each sent as [id, message] (id)}
        {@const subject = subjectOf(message, course.label)}
        <li>
          <p>
            {subject}
            <span>
              {timeOfDay(message.sentAt)} · {KINDS[message.kind]} for
              <bdi>{message.to ? desk.learners.get(message.to)?.name : 'everyone'}</bdi>
            </span>
          </p>
          <IconButton icon={X} label="Withdraw {subject}" onclick={() => desk.act('teacher.withdraw', id)} />
        </li>
      {/each}
    </ul>
  </Card>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-2);
    margin: 0;
    padding: 0 var(--space-2) var(--space-3) var(--space-4);
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
  }
  p {
    flex: 1;
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  span {
    display: block;
    color: var(--text-faint);
    font-size: var(--text-xs);
  }
</style>
