import type { Command } from 'commander';
import type { Terminal } from '../terminal';

/** Every subcommand, in the order of the help. An action reports a failure by throwing an Error. */
export const commands: ((program: Command, terminal: Terminal) => void)[] = [
  // One line a command.
];
