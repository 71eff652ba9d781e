import type { exportChannels } from '../../../shared/ipc/export';
import type { AppContext, Handlers } from '../context';

export function exportHandlers(_context: AppContext): Handlers<typeof exportChannels> {
  return {};
}
