import { type Argument, type Command, type Flag, type Group, spellingsOf } from "../input/command.js"

type Row = readonly [term: string, help: string]

const helpFlagRow: Row = ["-h, --help", "show help"]
const helpCommandRow: Row = ["help", "show a command's help"]
const globalRows: ReadonlyArray<Row> = [
  ["-V, --version", "print the version"],
  ["--json", "print the result as one JSON value"],
]

// In a narrower space than this, the terminal's own wrapping reads better.
const narrowest = 40

const wrap = (text: string, width: number): ReadonlyArray<string> =>
  width < narrowest ? [text] : (text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g")) ?? [])

const withNotes = (help: string, declared: Argument | Flag): string => {
  const choices = declared.value === undefined ? undefined : declared.format?.choices
  const notes = [
    ...(choices === undefined ? [] : [`choices: ${choices.map((choice) => `"${choice}"`).join(", ")}`]),
    ...("default" in declared ? [`default: ${declared.default}`] : []),
  ]
  return notes.length === 0 ? help : `${help} (${notes.join(", ")})`
}

const argumentUsage = ({ value, optional, repeated }: Argument): string =>
  repeated ? `[${value}...]` : optional ? `[${value}]` : `<${value}>`

/** A command's help, wrapped for the stream that it goes to. `path` has the names from the program's down to its own. */
export const helpText = (command: Command | Group, path: ReadonlyArray<string>, stream: NodeJS.WriteStream): string => {
  const [program = "", ...below] = path
  const isGroup = "commands" in command
  const args = isGroup ? [] : Object.values(command.args ?? {})
  const flags = isGroup ? [] : spellingsOf(command)
  const children = isGroup ? command.commands : []
  const sections: Readonly<Record<string, ReadonlyArray<Row>>> = {
    Arguments: args.map((argument) => [argument.value, withNotes(argument.help, argument)]),
    Options: [
      ...flags.map(({ usage, help, flag }): Row => [usage, withNotes(help, flag)]),
      ...(below.length === 0 ? globalRows : []),
      helpFlagRow,
    ],
    "Global Options": below.length === 0 ? [] : globalRows,
    Commands: [
      ...children.map(({ name, summary, description }): Row => [name, summary ?? description]),
      ...(isGroup ? [helpCommandRow] : []),
    ],
  }

  const width = stream.isTTY ? stream.columns : 80
  const indent = Math.max(...Object.values(sections).flatMap((rows) => rows.map(([term]) => term.length))) + 4
  const layOut = ([term, help]: Row): ReadonlyArray<string> =>
    wrap(help, width - indent).map((line, index) => (index === 0 ? `  ${term}` : "").padEnd(indent) + line)
  const example = (line: string): string => `  ${(line.includes("#") ? line : `# ${line}`).replace("#", program)}`
  const blocks = [
    [["Usage:", ...path, "[options]", ...(isGroup ? ["[command]"] : args.map(argumentUsage))].join(" ")],
    wrap(command.description, width),
    ...Object.entries(sections).flatMap(([title, rows]) =>
      rows.length > 0 ? [[`${title}:`, ...rows.flatMap(layOut)]] : [],
    ),
    ["Examples:", ...command.examples.map(example)],
  ]
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`
}
