<!-- @component An icon button that copies `text` and says whether it could. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import { announce } from './announce.ts';
  import { copyText } from './clipboard.ts';
  import IconButton from './IconButton.svelte';
  import { toast } from './toasts.svelte.ts';

  let { text, label = 'Copy' }: { text: string | (() => string); label?: string } = $props();
  let copied = $state(false);

  async function copy(): Promise<void> {
    copied = await copyText(typeof text === 'string' ? text : text());
    if (copied) announce('Copied');
    else toast('The browser refused to copy. Select the text and copy it yourself.', { tone: 'warn' });
    setTimeout(() => (copied = false), 1500);
  }
</script>

<IconButton icon={copied ? Check : Copy} {label} onclick={copy} />
