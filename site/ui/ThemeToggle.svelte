<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import IconButton from './IconButton.svelte';
  import { theme } from './theme.svelte.ts';

  const dark = $derived(theme.current === 'dark');
</script>

<IconButton
  icon={dark ? Sun : Moon}
  label="Use the {dark ? 'light' : 'dark'} theme"
  size="md"
  onclick={theme.toggle}
/>
