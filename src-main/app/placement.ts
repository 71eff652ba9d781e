import type { Rectangle } from 'electron';
import type { Placement } from './settings';

export const minimumSize = { width: 1024, height: 640 };
const defaultSize = { width: 1440, height: 900 };

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** Where the window opens: where it was, but wholly on a screen that still exists. The first area is the primary. */
export function fitToScreens(saved: Placement | undefined, workAreas: Rectangle[]): Rectangle {
  const area = saved
    ? workAreas.reduce((a, b) => (overlap(saved, b) > overlap(saved, a) ? b : a))
    : workAreas[0];
  const wanted = saved ?? defaultSize;
  const width = Math.min(Math.max(wanted.width, minimumSize.width), area.width);
  const height = Math.min(Math.max(wanted.height, minimumSize.height), area.height);
  const place = (axis: 'x' | 'y', room: number): number =>
    area[axis] + (saved ? Math.min(Math.max(saved[axis] - area[axis], 0), room) : Math.round(room / 2));
  return { x: place('x', area.width - width), y: place('y', area.height - height), width, height };
}
