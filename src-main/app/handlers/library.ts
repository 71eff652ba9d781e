import type { libraryChannels } from '../../../shared/ipc/library';
import type { AppContext, Handlers } from '../context';

export function libraryHandlers(_context: AppContext): Handlers<typeof libraryChannels> {
  return {};
}
