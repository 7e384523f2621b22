<!-- @component The mark: a bright head and three trails. -->
<script lang="ts">
  let { size = 22 }: { size?: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 32 32" fill="none" aria-hidden="true">
  <g stroke="#f2701d" stroke-width="2.8" stroke-linecap="round">
    <path d="M19.2 12.8 29 3" />
    <path d="M13 10 18.5 4.5M22 19l4-4" opacity="0.55" />
  </g>
  <circle cx="10.5" cy="21.5" r="8" fill="#f2701d" />
  <circle cx="9.3" cy="22.7" r="3.6" fill="#ffe2b8" />
</svg>
