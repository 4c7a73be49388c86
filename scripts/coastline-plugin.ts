// Importing a world-atlas file with `?rings` gives the address of its packed coastline.
import { readFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import type { Plugin } from 'vite';
import { packRings } from '../src-renderer/map/coastline.ts';

export const coastline: Plugin = {
  name: 'coastline',
  enforce: 'pre',
  load: {
    filter: { id: /\?rings$/ },
    handler(id) {
      const world = JSON.parse(readFileSync(id.slice(0, id.lastIndexOf('?')), 'utf8'));
      const land: GeoJSON.Feature = feature(world, world.objects.land.geometries[0]);
      const packed = packRings((land.geometry as GeoJSON.MultiPolygon).coordinates.flat());
      const source = new Uint8Array(packed.buffer);
      if (this.environment.mode === 'dev') {
        const url = `data:application/octet-stream;base64,${Buffer.from(source).toString('base64')}`;
        return { code: `export default '${url}';`, moduleType: 'js' };
      }
      const file = this.emitFile({ type: 'asset', name: 'coastline.bin', source });
      return { code: `export default import.meta.ROLLUP_FILE_URL_${file};`, moduleType: 'js' };
    },
  },
};
