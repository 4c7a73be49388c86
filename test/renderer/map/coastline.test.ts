import { expect, test } from 'vitest';
import { packRings, unpackRings } from '../../../src-renderer/map/coastline.ts';

test('packed outlines come back whole across the date line, without Antarctica', () => {
  const island = [
    [179, 0],
    [-179, 0],
    [-179, 45],
    [179, 0],
  ];
  const antarctic = [
    [0, -70],
    [10, -70],
    [5, -80],
  ];
  const islet = [
    [1, 0],
    [2, 0],
  ];
  const rings = unpackRings(packRings([island, antarctic, islet]));

  expect(rings.map(({ xs }) => [...xs])).toEqual([
    [179, 181, 181, 179],
    [1, 2],
  ]);
  // Mercator puts 45° at ln(1 + √2) radians.
  const top = (-Math.log(1 + Math.SQRT2) * 180) / Math.PI;
  expect(rings[0].ys[2]).toBeCloseTo(top, 4);
  expect([...rings[0].box]).toEqual([179, expect.closeTo(top, 4), 181, expect.closeTo(0)]);
});
