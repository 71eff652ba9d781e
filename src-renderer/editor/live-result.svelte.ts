import { untrack } from 'svelte';
import type { Frame, Inspection } from '../../shared/evaluation';
import { messageOf } from '../../shared/ipc/failure';
import type { Model } from '../../shared/model/types';
import { compute } from '../bridge/engine';
import { onEvent } from '../bridge/ipc';
import { Follower } from '../state/follower';
import { session } from '../state/session.svelte';
import { throttled } from '../state/throttled';
import { toast } from '../ui/toasts.svelte';
import { editor } from './editor-state.svelte';

interface Request {
  model: Model;
  frame: Frame;
  band: [number, number];
}

/** Digits that change any faster cannot be read, and the time is better spent on the SED. */
const DETAILS_INTERVAL_MS = 100;

/** Keeps `session.result` and `editor.details` in step with the open model, while the calling component is mounted. */
export function followOpenModel(): void {
  const showDetails = throttled(() => (editor.details = session.result), DETAILS_INTERVAL_MS);
  const follower = new Follower<Request, Inspection>({
    compute: (request) => compute('inspect', request),
    show(inspection, { model }) {
      session.result = { model, inspection, opened: session.opened };
      session.failure = null;
      showDetails();
    },
    fail(error) {
      session.failure = messageOf(error);
      // Another model's curve would be a wrong answer, not a last good one.
      if (session.result?.opened !== session.opened) session.result = editor.details = null;
    },
  });

  function request(): void {
    const { model, frame, opened } = session;
    const { band } = editor;
    untrack(() => follower.request({ model, frame, band }, `${opened} ${frame}`));
  }

  $effect.pre(request);
  $effect(() =>
    onEvent('app:engine-stopped', () => {
      toast.warning('The engine stopped and has been restarted. Your edits are kept.');
    }),
  );
}
