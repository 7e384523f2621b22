<!-- @component Tells a learner that their work is not being stored, and offers it as a file. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { progress } from './progress.ts';
  import { exportProgress } from './transfer.ts';

  let { banner = false }: { banner?: boolean } = $props();

  const causes = {
    denied: 'This browser does not let the site store anything.',
    full: 'This browser’s storage for the site is full.',
    newer:
      'A newer release of Bolide stored a step that you opened, so it is left as it is. Reload to get that release.',
  };
</script>

{#if progress.trouble}
  <Notice {banner} tone="warn" title="Your work is not being saved.">
    {causes[progress.trouble]}
    {#snippet actions()}<Button size="sm" onclick={exportProgress}>Download my work</Button>{/snippet}
  </Notice>
{/if}
