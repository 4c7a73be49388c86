// Writes on the map: words, pills and crosses, and the record of where there is still room.
import { LabelSpace, type Box } from './label-space.ts';
import type { Palette } from './scene.ts';
import type { Point } from './types.ts';

export const PILL_HEIGHT_PX = 16;

const textWidths = new Map<string, number>();

export class Lettering {
  readonly space = new LabelSpace();
  readonly context: CanvasRenderingContext2D;
  readonly palette: Palette;
  private fontKey = '';

  constructor(context: CanvasRenderingContext2D, palette: Palette) {
    this.context = context;
    this.palette = palette;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
  }

  /** Words with a rim in the colour of the land, so that they can be read over a link. */
  write(text: string, { x, y }: Point, ink: string): void {
    const { context } = this;
    context.lineWidth = 3.5;
    context.strokeStyle = this.palette.land;
    context.fillStyle = ink;
    context.strokeText(text, x, y + 0.5);
    context.fillText(text, x, y + 0.5);
  }

  ring({ x, y }: Point, radius: number, ink: string): void {
    const { context } = this;
    context.strokeStyle = ink;
    context.lineWidth = 2;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.stroke();
  }

  pill(box: Box, text: string, ink: string, look: 'solid' | 'outline' | 'quiet'): void {
    const { context, palette } = this;
    const { x, y, width, height } = box;
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, look === 'quiet' ? 4 : 7);
    context.fillStyle = look === 'solid' ? ink : palette.surface;
    context.fill();
    context.strokeStyle = look === 'quiet' ? palette.coast : ink;
    context.lineWidth = 1;
    context.stroke();
    context.fillStyle = look === 'solid' ? palette.onTone : ink;
    context.fillText(text, x, y + 0.5);
  }

  cross({ x, y }: Point, radius: number): void {
    const { context } = this;
    const arm = radius * 0.38;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = this.palette.bad;
    context.fill();
    context.beginPath();
    for (const side of [-arm, arm]) {
      context.moveTo(x - arm, y - side);
      context.lineTo(x + arm, y + side);
    }
    context.strokeStyle = this.palette.onTone;
    context.lineWidth = 1.8;
    context.stroke();
  }

  setFont(weight: number, sizePx: number): void {
    this.fontKey = `${weight} ${sizePx}px`;
    this.context.font = `${this.fontKey} ${this.palette.font}`;
  }

  width(text: string): number {
    const key = `${this.fontKey} ${text}`;
    if (textWidths.size > 20_000) textWidths.clear();
    const width = textWidths.get(key) ?? this.context.measureText(text).width;
    textWidths.set(key, width);
    return width;
  }
}
