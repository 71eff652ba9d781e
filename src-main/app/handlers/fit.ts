import type { fitChannels } from '../../../shared/ipc/fit';
import type { AppContext, Handlers } from '../context';

export function fitHandlers(_context: AppContext): Handlers<typeof fitChannels> {
  return {};
}
