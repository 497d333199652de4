/** What a command has to say. */
export interface Report {
  /** For `--json`. */
  readonly value: unknown
  /** The result for a person, on stdout. */
  readonly lines: ReadonlyArray<string>
  /** The ANSI colour of a line, for a terminal. */
  readonly colourOf?: (line: string) => number | undefined
  /** Remarks, on stderr. */
  readonly notices?: ReadonlyArray<string>
  /** What failed, on stderr. Any of these makes the exit code 1. */
  readonly failures?: ReadonlyArray<string>
}

let asJson = false

/** Chooses between JSON and text for the rest of the process. */
export const setJsonOutput = (wanted: boolean): void => {
  asJson = wanted
}

/** Text that can't move a terminal's cursor or change its colours, whoever wrote it. */
export const inert = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, " ")

const write = (stream: NodeJS.WriteStream, lines: ReadonlyArray<string> = [], colourOf?: Report["colourOf"]): void => {
  const hasColours = stream.isTTY && stream.hasColors()
  const paint = (line: string): string =>
    hasColours && colourOf?.(line) ? `\x1b[${colourOf(line)}m${line}\x1b[0m` : line
  if (lines.length > 0) stream.write(`${lines.map((line) => paint(inert(line))).join("\n")}\n`)
}

/** Prints a part of the result while the work goes on. With `--json`, the report has it. */
export const printAhead = (lines: ReadonlyArray<string>): void => {
  if (!asJson) write(process.stdout, lines)
}

/** Prints remarks at once, on stderr. */
export const printNotice = (...lines: ReadonlyArray<string>): void => write(process.stderr, lines)

/** Prints a report, and sets the exit code. */
export const printReport = ({ value, lines, colourOf, notices, failures = [] }: Report): void => {
  write(process.stderr, notices)
  if (asJson) process.stdout.write(`${JSON.stringify(value, null, 2)}\n`)
  else write(process.stdout, lines, colourOf)
  write(process.stderr, failures)
  if (failures.length > 0) process.exitCode = 1
}

/** Prints why a command could not do its work. */
export const printFailure = (error: { readonly code: string; readonly message: string }, exitCode = 1): void => {
  // A message may repeat an argument that was out of place, and that may be an address with a token in it.
  const message = error.message.replace(/(?<!ssh:)\/\/[^/\s]+@|\/\/[^/\s]*:[^/\s]*@/g, "//[redacted]@")
  printReport({ value: { error: { code: error.code, message } }, lines: [], failures: [message] })
  process.exitCode = exitCode
}

/** A reader that stops early, such as `head`, is no fault, and a log that can't be written must not stop a server. */
export const quietOnClosedPipe = (): void => {
  process.stderr.on("error", () => undefined)
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return
    write(process.stderr, [`Can't write the result: ${error.message}.`])
    process.exitCode = 1
  })
}
