<!-- An author's text. A line break starts a paragraph. -->
<script lang="ts">
  let { text }: { text: string } = $props();
</script>

{#each text.split(/\n+/).filter((line) => line.trim() !== '') as paragraph, index (index)}
  <p>{paragraph}</p>
{/each}

<style>
  p {
    line-height: 1.55;
    overflow-wrap: anywhere;
  }
</style>
