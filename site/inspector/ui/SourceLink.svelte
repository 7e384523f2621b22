<!-- @component A link to the line that defines a method or a publication, where the app's own code does. -->
<script lang="ts">
  import type { Definition } from '../../../runtime/meteor/tools.ts';
  import type { PanelProps } from './props.ts';

  type Props = PanelProps & Pick<Definition, 'kind' | 'name'> & { explain?: boolean };

  let { session, onopen, kind, name, explain = false }: Props = $props();
  const definitions = $derived(session.trace ? null : session.probe.definitions.value);
  const matches = $derived(definitions?.filter((found) => found.kind === kind && found.name === name));
  const place = $derived(matches?.find((found) => found.place)?.place);
</script>

{#if place}
  <button type="button" class="ddp-link ddp-clipped" onclick={() => onopen?.(place)}>
    {place.path}:{place.line}
  </button>
{:else if explain && matches}
  <span class="ddp-note">{matches.length ? 'built in' : 'not defined'}</span>
{/if}

<style>
  button {
    max-width: 100%;
    font-size: var(--text-xs);
    vertical-align: middle;
  }
</style>
