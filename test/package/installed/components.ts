// The components that components.check.ts adds to each template. That file explains the marks.

const vue = {
  checked: {
    'src/Setup.vue': `<template>
  <button @click="clicks = 500">é😀 {{ clicks }}</button>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Percent, UnitInterval } from 'ts-subrange'

const props = defineProps<{ level: Percent }>()
const volume = ref<Percent>(50)
const unit = computed(() => (props.level / 100) as UnitInterval)
const twice = computed(() => ⟦no-unchecked-cast|(props.level * 2) as Percent⟧)
const louder = () => ⟦no-unchecked-update|volume.value += 10⟧
const safely = () => { if (volume.value <= 90) volume.value += 10 }
const ⟦explain-range-error|big⟧: Percent = 500

const start = 5
let clicks = 5
const first = () => start as Percent
const share = () => ⟦no-unchecked-cast|clicks as Percent⟧

const state = { gain: 5 }
const raise = () => { state.gain = 500 }
const gain = () => ⟦no-unchecked-cast|state.gain as Percent⟧

// ts-subrange-expect-error: the server sends a percentage
const sent = Number(location.hash) as Percent
⟦no-unused-directive|// ts-subrange-expect-error: not needed⟧
const half = 50 as Percent

function later(n: number) {
  const far = Math.sqrt(n)
  console.log(far)
  return ⟦no-unchecked-cast|far as Percent⟧
}
</script>
`,
    'src/Both.vue': `<script setup lang="ts" generic="T extends { id: string }">
const { size } = defineProps<{ item: T; size: number }>()
async function show() {
  if (!(size >= 0 && size <= 100)) return
  const now = size as Percent
  await Promise.resolve(now)
  return ⟦no-unchecked-cast|size as Percent⟧
}
</script>

<template><p /></template>

<script lang="ts">
import type { Percent } from 'ts-subrange'
export const limit = ⟦no-unchecked-cast|101 as Percent⟧
</script>
`,
    'src/Options.vue': `<script lang="ts">
import { defineComponent } from 'vue'
import type { Percent } from 'ts-subrange'

export default defineComponent({
  data: () => ({ level: 50 as Percent }),
  methods: {
    louder() { ⟦no-unchecked-update|this.level += 10⟧ },
  },
})
</script>
`,
    'src/Defaults.vue': `<script setup lang="ts">
import type { Loose, Percent } from 'ts-subrange'
⟦no-unchecked-cast|withDefaults(defineProps<{ level?: Loose<Percent> }>(), { level: 500 })⟧
</script>
`,
    'src/Elsewhere.vue': '<script lang="ts" src="./main.ts"></script>\n',
    'src/Markup.vue': '<template><p /></template>\n',
  },
  fixed: {
    'src/Fixed.vue': `<template><p>é😀 {{ opacity }} {{ unit(5) }}</p></template>
<script setup lang="ts">
import type { Percent, UnitInterval } from 'ts-subrange'‹
import { lit } from 'ts-subrange'›

const opacity: UnitInterval = ‹lit(›0.37‹)›
const unit = (level: Percent): UnitInterval => ‹(›level / 100‹) as UnitInterval›
</script>
`,
    'src/Generic.vue': `<script setup lang="ts" generic="T">
import { ‹lit, ›type Percent } from 'ts-subrange'
defineProps<{ item: T }>()
const level: Percent = ‹lit(›37.5‹)›
</script>
<template><p>{{ level }}</p></template>
`,
    'src/Two.vue': `<script lang="ts">
import type { Percent } from 'ts-subrange'
</script>
<template><p>{{ level }}</p></template>
<script setup lang="ts">‹
import { lit } from 'ts-subrange'›
const level: Percent = ‹lit(›37.5‹)›
</script>
`,
  },
};

const svelte = {
  checked: {
    'src/Runes.svelte': `<script lang="ts" module>
  import type { Percent, UnitInterval } from 'ts-subrange'
  export const limit = ⟦no-unchecked-cast|101 as Percent⟧
</script>

<p>é😀</p>

<script lang="ts">
  let { level, size }: { level: Percent; size: number } = $props()
  let volume: Percent = $state(50)
  const unit = $derived((level / 100) as UnitInterval)
  const twice = $derived(⟦no-unchecked-cast|(level * 2) as Percent⟧)
  const whole = ⟦no-unchecked-cast|$derived(level * 2) as Percent⟧
  const louder = () => ⟦no-unchecked-update|volume += 10⟧
  const safely = () => { if (volume <= 90) volume += 10 }
  const ⟦explain-range-error|big⟧: Percent = 500

  const start = 5
  let typed = 5
  const first = () => start as Percent
  const share = () => ⟦no-unchecked-cast|typed as Percent⟧

  const area = $derived(size * size)
  async function show() {
    if (!(area >= 0 && area <= 100)) return
    const now = area as Percent
    await Promise.resolve(now)
    return ⟦no-unchecked-cast|area as Percent⟧
  }

  // ts-subrange-expect-error: the server sends a percentage
  const sent = Number(location.hash) as Percent
  ⟦no-unused-directive|// ts-subrange-expect-error: not needed⟧
  const half = 50 as Percent

  function later(n: number) {
    const far = Math.sqrt(n)
    console.log(far)
    return ⟦no-unchecked-cast|far as Percent⟧
  }
</script>

<input type="number" bind:value={typed} />
<input type="range" bind:value={volume} />
<button onclick={() => ⟦no-unchecked-update|volume++⟧}>{volume}</button>
{#if level <= 50}{(level * 2) as Percent}{/if}
`,
    'src/Legacy.svelte': `<script lang="ts">
  import { writable } from 'svelte/store'
  import type { Percent } from 'ts-subrange'

  export let level: Percent = 5
  export let size = 5
  const volume = writable<Percent>(50)
  const louder = () => ⟦no-unchecked-update|$volume += 10⟧
  $: half = (level / 2) as Percent
  $: twice = ⟦no-unchecked-cast|(level * 2) as Percent⟧
  // ts-subrange-expect-error: the parent passes at most 30
  $: thrice = (level * 3) as Percent
  $: console.log(⟦no-unchecked-cast|size as Percent⟧)
</script>
`,
    'src/player.svelte.ts': `import type { Percent } from 'ts-subrange'

export class Player {
  volume: Percent = $state(50)
  twice = $derived(⟦no-unchecked-cast|(this.volume * 2) as Percent⟧)
  louder() { ⟦no-unchecked-update|this.volume += 10⟧ }
}
`,
    'src/Empty.svelte': '<script lang="ts"></script>\n',
    'src/Markup.svelte': '<p>no script</p>\n',
  },
  fixed: {
    'src/Fixed.svelte': `<p>é😀 {opacity} {unit(5)} {half}</p>
<input type="range" bind:value={shade} />
<script lang="ts">
  import type { Percent, UnitInterval } from 'ts-subrange' // the ranges‹
  import { lit } from 'ts-subrange'›

  let { level }: { level: Percent } = $props()
  const opacity: UnitInterval = ‹lit(›0.37‹)›
  const unit = (level: Percent): UnitInterval => ‹(›level / 100‹) as UnitInterval›
  let shade: UnitInterval = $state(0.37)‹ as UnitInterval›
  const keep = (level: Percent) => level
  const half = $derived(keep(‹(›level / 2‹) as Percent›))
</script>
`,
    'src/Store.svelte': `<script lang="ts">
  import { writable } from 'svelte/store'
  import type { Percent } from 'ts-subrange'

  const volume = writable<Percent>(50)
  const halve = () => ($volume = Math.round($volume / 2)‹ as Percent›)
</script>
<button on:click={halve}>{$volume}</button>
`,
    'src/Bare.svelte': `<script lang="ts">‹
  import { lit } from 'ts-subrange';›
  const level: import('ts-subrange').Percent = ‹lit(›37.5‹)›
</script>
{level}
`,
  },
};

export const components = { vue, svelte };
