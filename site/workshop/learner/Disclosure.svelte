<!-- @component What joining shows to the teacher, and what it does not. Keep it true to `Reporter`. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';

  let { heading }: { heading: 'h2' | 'h3' } = $props();
</script>

<section>
  <Eye size={16} />
  <div>
    <svelte:element this={heading} class="heading">What the teacher can see</svelte:element>
    <ul>
      <li>Your name, and when your hand is up</li>
      <li>The steps you have done, the one you are on, and for how long</li>
      <li>On that step: your code as you type, its goals and errors, and how many hints you have opened</li>
    </ul>
  </div>
  <EyeOff size={16} />
  <p>
    The teacher cannot change your work, or see your playground projects or your app’s data. Other learners
    are shown nothing of yours.
  </p>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  section > :global(svg) {
    margin-top: 2px;
  }
  .heading {
    color: var(--text);
    font-size: inherit;
    line-height: inherit;
    letter-spacing: 0;
  }
  ul {
    margin: var(--space-1) 0 0;
    padding-left: 1.1em;
  }
</style>
