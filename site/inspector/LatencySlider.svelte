<!-- @component Sets the time of a round trip. `name` is for a slider whose visible label is not enough. -->
<script lang="ts">
  interface Props {
    label: string;
    name?: string;
    value: number;
    onchange(milliseconds: number): void;
  }

  let { label, name, value, onchange }: Props = $props();
  const text = $derived(value < 1000 ? `${value} ms` : `${Number((value / 1000).toFixed(2))} s`);
</script>

<label class:raised={value > 0} title="The time of a round trip to the server">
  {label}
  <input
    type="range"
    min="0"
    max={Math.max(5000, value)}
    step="100"
    {value}
    aria-label={name ?? label}
    aria-valuetext={text}
    style:--filled={Math.min(1, value / 5000)}
    oninput={({ currentTarget }) => onchange(currentTarget.valueAsNumber)}
  />
  <span aria-hidden="true">{text}</span>
</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  span {
    flex: none;
    width: 2.75rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .raised span {
    color: var(--accent);
    font-weight: 600;
  }
  input {
    --thumb: var(--text-muted);
    --track: color-mix(in srgb, var(--border-strong) 45%, var(--border));
    --edge: calc(var(--filled) * 100%);
    flex: 1;
    width: 0;
    height: 1.5rem;
    margin: 0;
    border-radius: var(--radius-sm);
    appearance: none;
    background: linear-gradient(to right, var(--accent-fill) var(--edge), var(--track) var(--edge)) center /
      100% 3px no-repeat;
    cursor: pointer;
  }
  .raised input {
    --thumb: var(--accent-fill);
  }
  input::-webkit-slider-thumb {
    width: 12px;
    height: 12px;
    border-radius: 50%;
    appearance: none;
    background: var(--thumb);
  }
  input::-moz-range-thumb {
    width: 12px;
    height: 12px;
    border: 0;
    border-radius: 50%;
    background: var(--thumb);
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
</style>
