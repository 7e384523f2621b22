<!-- @component What sets the tutorial apart, in three short columns. -->
<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Zap from '@lucide/svelte/icons/zap';

  const features = [
    {
      Icon: Zap,
      title: 'Both sides, live',
      text: 'Change a template or a method, and the app follows as you type. The server restarts by itself and keeps its data.',
    },
    {
      Icon: Activity,
      title: 'Every message on show',
      text: 'The inspector reads out the DDP traffic in plain English. Add latency, go offline, or let frames through one at a time.',
    },
    {
      Icon: ListChecks,
      title: 'Goals that try your app',
      text: 'Each exercise is checked by clicking, calling and signing in, never by matching your code. Any right answer passes.',
    },
  ];
</script>

<section aria-label="How it teaches">
  {#each features as { Icon, title, text } (title)}
    <div>
      <h2><Icon size={18} color="var(--accent)" />{title}</h2>
      <p>{text}</p>
    </div>
  {/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12.5rem, 1fr));
    gap: var(--space-6) clamp(1.5rem, 4vw, 3rem);
    margin: clamp(3rem, 7vw, 5rem) 0;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-2);
    font-size: var(--text-lg);
  }
  p {
    color: var(--text-muted);
    font-size: 0.9375rem;
    line-height: 1.6;
  }
</style>
