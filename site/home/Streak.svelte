<!-- @component The bolide that crosses the top of the home page. It fills its parent. -->
<script lang="ts"></script>

<svg viewBox="0 0 420 280" fill="none" aria-hidden="true">
  <defs>
    <linearGradient id="trail" x1="130" y1="206" x2="410" y2="10" gradientUnits="userSpaceOnUse">
      <stop stop-color="#f2701d" />
      <stop offset="1" stop-color="#f2701d" stop-opacity="0" />
    </linearGradient>
    <radialGradient id="glow">
      <stop stop-color="#ff9a3c" stop-opacity="0.42" />
      <stop offset="0.45" stop-color="#ff9a3c" stop-opacity="0.1" />
      <stop offset="1" stop-color="#ff9a3c" stop-opacity="0" />
    </radialGradient>
  </defs>
  <g fill="var(--border-strong)" opacity="0.6">
    <circle cx="60" cy="92" r="1.2" />
    <circle cx="148" cy="48" r="1.6" />
    <circle cx="238" cy="26" r="1" />
    <circle cx="330" cy="190" r="1.6" />
    <circle cx="392" cy="128" r="1" />
    <circle cx="262" cy="244" r="1.2" />
  </g>
  <g class="bolide">
    <circle cx="130" cy="206" r="72" fill="url(#glow)" />
    <path d="M122.5 195.4 410 10 137.5 216.6Z" fill="url(#trail)" />
    <path
      d="M150 160 300 55M186 198 350 83"
      stroke="url(#trail)"
      stroke-width="1.5"
      stroke-linecap="round"
      opacity="0.7"
    />
    <circle cx="130" cy="206" r="13" fill="#f2701d" />
    <circle cx="128" cy="207.5" r="7" fill="#ffe9c9" />
  </g>
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  .bolide {
    animation: fall 1.1s cubic-bezier(0.16, 1, 0.3, 1);
  }
  @keyframes fall {
    from {
      opacity: 0;
      translate: 100px -70px;
    }
  }
</style>
