<!-- @component A live sequence diagram of the frames that pass the filter. -->
<script lang="ts">
  import FrameToolbar from '../frame/FrameToolbar.svelte';
  import WithDetail from '../frame/WithDetail.svelte';
  import type { PanelProps } from '../ui/props.ts';
  import Diagram from './Diagram.svelte';

  let { session }: PanelProps = $props();
</script>

<WithDetail {session}>
  <FrameToolbar {session} />
  <Diagram {session} />
</WithDetail>
