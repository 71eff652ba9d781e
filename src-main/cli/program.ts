import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { commands } from './commands/index';
import { createTerminal, type Streams } from './terminal';

/** Runs `plerion` with the arguments that follow its name, and gives the exit code. */
export async function runProgram(args: string[], streams: Streams): Promise<number> {
  const terminal = createTerminal(streams);
  const program = new Command('plerion')
    .description('Model the non-thermal emission of Galactic sources.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage.')
    .configureOutput({
      writeOut: (text) => streams.out.write(text),
      writeErr: (text) => streams.err.write(text),
      outputError: (text, write) => write(text.replace(/^error:/, 'plerion:')),
    });
  for (const addCommand of commands) addCommand(program, terminal);

  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has already printed its own message, the help or the version.
    if (error instanceof CommanderError) return error.exitCode;
    terminal.fail(error instanceof Error ? error.message : String(error));
    return 1;
  }
}
