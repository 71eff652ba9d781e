import type { PlacedPanel } from '../layout';
import type { PlotTheme } from '../theme';
import { drawAxes, drawGrid } from './axes';
import { CanvasSurface } from './canvas-surface';

/** A panel's grid and axes as a bitmap, which is cheaper to copy in each frame than to paint. */
export class Backdrop {
  private readonly canvas = new OffscreenCanvas(1, 1);

  paint(placed: PlacedPanel, theme: PlotTheme): void {
    const { canvas } = this;
    canvas.width = Math.ceil(placed.box.width * devicePixelRatio);
    canvas.height = Math.ceil(placed.box.height * devicePixelRatio);
    const context = canvas.getContext('2d');
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    const surface = new CanvasSurface(context, theme);
    drawGrid(surface, placed, theme);
    drawAxes(surface, placed, theme);
  }

  copyTo(context: CanvasRenderingContext2D): void {
    context.save();
    context.resetTransform();
    context.drawImage(this.canvas, 0, 0);
    context.restore();
  }
}
