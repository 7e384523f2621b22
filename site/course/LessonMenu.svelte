<!-- @component The things that a learner needs now and then: the playground, the course map, export and import. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { openInPlayground } from '../playground/handoff.ts';
  import { navigate } from '../shell/address.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuEntry } from '../ui/types.ts';
  import type { Lesson } from './lesson.svelte.ts';

  let { lesson, onpresent, onshortcuts }: { lesson: Lesson; onpresent: () => void; onshortcuts: () => void } =
    $props();

  const transfer = () => import('../storage/transfer.ts');

  async function importProgress(): Promise<void> {
    await (await transfer()).importProgress();
    lesson.catchUp();
  }

  const items: MenuEntry[] = $derived([
    {
      label: 'Open in the playground',
      description: 'A copy of this step, with your edits and data',
      disabled: !lesson.work,
      onselect: () => lesson.work && openInPlayground(lesson.asProject(lesson.work)),
    },
    'separator',
    { label: 'Course map', onselect: () => navigate('course/') },
    { label: 'Presenter mode', onselect: onpresent },
    { label: 'Keyboard shortcuts', onselect: onshortcuts },
    'separator',
    { label: 'Export progress', onselect: async () => (await transfer()).exportProgress() },
    { label: 'Import progress…', onselect: importProgress },
  ]);
</script>

<Menu label="More" icon={Ellipsis} {items} />
