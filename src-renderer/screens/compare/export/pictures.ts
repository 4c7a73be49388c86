// The maps of a comparison at one moment, as pictures.
import { stateAt } from '../../../../src-main/graph/network-state.ts';
import {
  formatBits,
  formatClock,
  formatPercent,
  formatTime,
} from '../../../../src-main/model/units.ts';
import { LOAD_BANDS } from '../../../map/load-scale.ts';
import { paintFitted } from '../../../map/paint-still.ts';
import { readPalette, type Scene } from '../../../map/scene.ts';
import { deliveredShare, formatDelivered } from '../../../workbench/run/series.ts';
import { frameAt, type Lane } from '../result/lanes.ts';
import { paperToken } from './paper.ts';

const MAP = { width: 640, height: 420 };
const SCALE = 2;
const STRIP_PX = 36;
const MARGIN_PX = 14;
const MAX_IN_A_ROW = 3;

const palette = readPalette(paperToken);

/** The bands of utilization that the colours stand for. */
export const LOAD_KEY = LOAD_BANDS.slice(1).map(({ upTo, colour, widthPx }, index) => ({
  colour,
  widthPx,
  label:
    upTo < Infinity ? `to ${formatPercent(upTo)}` : `over ${formatPercent(LOAD_BANDS[index].upTo)}`,
}));

export function captionOf(lane: Lane, at: number): string {
  const frame = frameAt(lane, at);
  return [
    `Delivered ${formatDelivered(deliveredShare(frame))}`,
    ...(frame.queuedBits ? [`${formatBits(frame.queuedBits)} queued`] : []),
    ...(frame.delivered > 0 ? [`delay ${formatTime(frame.meanDelay)}`] : []),
    `peak ${formatPercent(frame.maxUtilization)}`,
  ].join(', ');
}

function sheet(width: number, height: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: SCALE * width, height: SCALE * height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The picture cannot be drawn: there is no memory for it.');
  context.scale(SCALE, SCALE);
  return context;
}

export async function mapPicture(lane: Lane, at: number, size = MAP): Promise<HTMLCanvasElement> {
  const { network } = lane;
  const condition = stateAt(network, Math.min(at, lane.end), lane.actions);
  const { loadBps } = frameAt(lane, at);
  const scene: Scene = {
    network,
    condition,
    utilization: condition.capacityBps.map((bps, dir) => loadBps[dir] / bps),
    linkLabels: 'utilization',
    paths: undefined,
    marks: [],
    selectedNodes: new Set(),
    selectedLinks: new Set(),
  };
  const context = sheet(size.width, size.height);
  await paintFitted(context, scene, palette, size);
  return context.canvas;
}

/** The maps in one picture, each under its name, over the moment and the key to the colours. */
export async function sideBySide(lanes: readonly Lane[], at: number): Promise<HTMLCanvasElement> {
  const rows = Math.ceil(lanes.length / MAX_IN_A_ROW);
  const columns = Math.ceil(lanes.length / rows);
  const [width, height] = [columns * MAP.width, rows * (STRIP_PX + MAP.height) + STRIP_PX];
  const context = sheet(width, height);
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, width, height);
  context.textBaseline = 'middle';
  const write = (text: string, x: number, top: number, room: number, weight = 400): void => {
    context.font = `${weight} ${weight > 400 ? 15 : 12}px ${palette.font}`;
    context.fillStyle = weight > 400 ? palette.text : palette.muted;
    context.fillText(text, x, top + STRIP_PX / 2, room);
  };

  for (const [place, lane] of lanes.entries()) {
    const x = (place % columns) * MAP.width;
    const y = Math.floor(place / columns) * (STRIP_PX + MAP.height);
    context.drawImage(await mapPicture(lane, at), x, y + STRIP_PX, MAP.width, MAP.height);
    context.strokeStyle = palette.border;
    context.strokeRect(x, y + STRIP_PX, MAP.width, MAP.height);
    context.textAlign = 'right';
    write(captionOf(lane, at), x + MAP.width - MARGIN_PX, y, 0.47 * MAP.width);
    context.textAlign = 'left';
    write(lane.label, x + MARGIN_PX, y, 0.47 * MAP.width, 600);
  }

  const [top, keyPx] = [height - STRIP_PX, 78];
  const keyLeft = width - LOAD_KEY.length * keyPx - MARGIN_PX;
  const moment = `${lanes[0].network.scenario.name} at ${formatClock(at, 3)}`;
  write(moment, MARGIN_PX, top, keyLeft - 2 * MARGIN_PX);
  LOAD_KEY.forEach(({ colour, widthPx, label }, band) => {
    context.fillStyle = paperToken(colour);
    context.fillRect(keyLeft + band * keyPx, top + (STRIP_PX - widthPx) / 2, 14, widthPx);
    write(label, keyLeft + band * keyPx + 18, top, keyPx);
  });
  return context.canvas;
}
