<!-- The line by which a lane is known in the charts. -->
<script lang="ts">
  let { colour, dashed = false }: { colour: string; dashed?: boolean } = $props();
</script>

<i style:border-top="{dashed ? '2px dashed' : '3px solid'} {colour}"></i>

<style>
  i {
    display: inline-block;
    flex: 0 0 14px;
    width: 14px;
  }
</style>
