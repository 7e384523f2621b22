<!-- @component Invites learners to a step. -->
<script lang="ts">
  import { course } from '../course.svelte.ts';
  import SendForm from './SendForm.svelte';

  let { step = '', to, onclose }: { step?: string; to?: string; onclose: () => void } = $props();

  const tracks = $derived([...new Set(course.stops.map(({ track }) => track))]);
</script>

<SendForm
  title="Invite to a step"
  description="Learners choose when to go, and keep their work. Whoever joins later starts there."
  verb="Invite"
  content={() => ({ kind: 'invitation', step })}
  {to}
  {onclose}
>
  <label>
    <span>Step</span>
    <!-- svelte-ignore a11y_autofocus -->
    <select class="field" required autofocus bind:value={step}>
      {#each tracks as track (track.slug)}
        <optgroup label={track.title}>
          {#each course.stops.filter((stop) => stop.track === track) as { id } (id)}
            <option value={id}>{course.label(id)}</option>
          {/each}
        </optgroup>
      {/each}
    </select>
  </label>
</SendForm>
