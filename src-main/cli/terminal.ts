interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Streams {
  out: Stream;
  err: Stream;
}

/** Results go to standard output and everything else to standard error. */
export interface Terminal {
  print(text: string): void;
  /** The content of a file, exactly as it is. */
  printFile(content: string): void;
  /** Typed arrays are written as plain arrays. */
  printJson(value: unknown): void;
  warn(warnings: readonly string[]): void;
  fail(message: string): void;
  /** Rewrites one status line, on a terminal only. The next output of any kind erases it. */
  progress(text: string): void;
}

const ERASE_LINE = '\r\x1b[K';

/** Names and notes come from files, and must not steer the terminal. */
function withoutControlCharacters(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function plainArrays(_key: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
}

export function createTerminal({ out, err }: Streams): Terminal {
  let showsProgress = false;

  function writeLine(stream: Stream, text: string): void {
    if (showsProgress) err.write(ERASE_LINE);
    showsProgress = false;
    stream.write(`${text}\n`);
  }

  return {
    print: (text) => writeLine(out, withoutControlCharacters(text)),
    printFile: (content) => out.write(content),
    printJson: (value) => writeLine(out, JSON.stringify(value, plainArrays, 2)),
    warn(warnings) {
      for (const warning of warnings) writeLine(err, `warning: ${withoutControlCharacters(warning)}`);
    },
    fail: (message) => writeLine(err, `plerion: ${withoutControlCharacters(message)}`),
    progress(text) {
      if (!err.isTTY) return;
      err.write(ERASE_LINE + text);
      showsProgress = true;
    },
  };
}
