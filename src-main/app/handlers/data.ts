import type { dataChannels } from '../../../shared/ipc/data';
import type { AppContext, Handlers } from '../context';

export function dataHandlers(_context: AppContext): Handlers<typeof dataChannels> {
  return {};
}
