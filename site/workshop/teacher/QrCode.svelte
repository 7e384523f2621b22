<!-- @component A QR code that fills its parent's width. It is dark on light in either theme, as scanners expect. -->
<script lang="ts">
  import { qrModules } from '../../../runtime/workshop/qr.ts';

  let { url }: { url: string } = $props();

  const rows = $derived(qrModules(url));
  const path = $derived(
    rows.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  );
</script>

<svg
  viewBox="0 0 {rows.length} {rows.length}"
  role="img"
  aria-label="QR code for {url}"
  shape-rendering="crispEdges"
>
  <path d={path} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    border-radius: 5%;
    background: #fff;
    fill: #000;
    forced-color-adjust: none;
  }
</style>
