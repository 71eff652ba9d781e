/** Thumbnails are computed as their rows come into sight, so they cost no storage and never go stale. */
import { compute } from '../bridge/engine';
import { fetchModel } from './store.svelte';
import { thumbnailPaths, type ThumbnailPaths } from './thumbnail-paths';

const POINTS = 100;
const MOST_KEPT = 600;

const kept = new Map<string, ThumbnailPaths>();

export function knownThumbnail(id: string, revision: number): ThumbnailPaths | undefined {
  return kept.get(`${id} ${revision}`);
}

export async function drawThumbnail(id: string, revision: number): Promise<ThumbnailPaths> {
  const { model } = await fetchModel(id, revision);
  const output = { ...model.output, nu_size: POINTS };
  const paths = thumbnailPaths(await compute('evaluate', { model: { ...model, output } }));
  if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value!);
  kept.set(`${id} ${revision}`, paths);
  return paths;
}

/** A restored backup reuses revision numbers. */
export function forgetThumbnails(): void {
  kept.clear();
}
