import { type Command, type Group, spellingsOf } from "./input/command.js"

/** The words that can follow a command, by the command's words after the program's name. */
type Outline = ReadonlyArray<{
  readonly words: string
  readonly next: ReadonlyArray<string>
  readonly paths?: "first" | "all"
}>

const ownWords = (command: Command | Group): ReadonlyArray<string> =>
  "commands" in command
    ? command.commands.map(({ name }) => name)
    : [
        ...Object.values(command.args ?? {}).flatMap(({ format }) => format?.choices ?? []),
        ...spellingsOf(command).map(({ word }) => word),
      ]

const pathsOf = (command: Command | Group): Pick<Outline[number], "paths"> => {
  const [first] = "commands" in command ? [] : Object.values(command.args ?? {})
  return first?.isMapping ? { paths: first.repeated ? "all" : "first" } : {}
}

/** The outline of a command and all below it, each before its parent, so that the first match is the closest. */
export const outlineOf = (command: Command | Group, words = ""): Outline => [
  ...("commands" in command ? command.commands.flatMap((child) => outlineOf(child, `${words}${child.name} `)) : []),
  {
    words,
    next: [...ownWords(command), ...(words === "" ? ["--version"] : []), "--json", "--help"],
    ...pathsOf(command),
  },
]

const cases = (outline: Outline, offer: (next: string) => string): string =>
  outline.map(({ words, next }) => `    "${words}"*) ${offer(next.join(" "))} ;;`).join("\n")

/** The patterns of the words after which a mapping's path can come. */
const beforePaths = (outline: Outline, pattern: (words: string, more: string) => string): ReadonlyArray<string> =>
  outline.flatMap(({ words, paths }) => (paths ? [pattern(words, paths === "all" ? "*" : "")] : []))

const inCase = (outline: Outline): string => beforePaths(outline, (words, more) => `"${words}"${more}`).join("|")

// Paths are other people's text. They are read as lines, and no shell gets to expand them.
const listPaths = "get-installer list --quiet 2>/dev/null"

/** A completion script for each shell. */
export const completionScripts: Readonly<Record<"bash" | "zsh" | "fish", (outline: Outline) => string>> = {
  bash: (outline) => `_get_installer() {
  local typed="" next word current="\${COMP_WORDS[COMP_CWORD]}"
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do [[ $word == -* ]] || typed+="$word "; done
  COMPREPLY=()
  [[ $current == -* ]] || case "$typed" in
    ${inCase(outline)})
      while IFS= read -r word; do
        printf -v word %q "$word"
        [[ $word != "$current"* ]] || COMPREPLY+=("$word")
      done < <(${listPaths})
      return ;;
  esac
  case "$typed" in
${cases(outline, (next) => `next="${next}"`)}
  esac
  COMPREPLY=($(compgen -W "$next" -- "$current"))
}
complete -o default -F _get_installer get-installer`,

  zsh: (outline) => `_get_installer() {
  local -a typed=(\${words[2,CURRENT-1]:#-*})
  [[ $words[CURRENT] == -* ]] || case "$typed " in
    ${inCase(outline)}) compadd -- \${(f)"$(${listPaths})"}; return ;;
  esac
  case "$typed " in
${cases(outline, (next) => `compadd -- ${next} || _files`)}
  esac
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _get_installer get-installer`,

  fish: (outline) => `function __get_installer_next
  set -l typed (string match -v -- '-*' (commandline -opc)[2..])
  string match -q -- '-*' (commandline -ct); or switch "$typed "
    case ${beforePaths(outline, (words, more) => `'${words}${more}'`).join(" ")}
      ${listPaths}
      return
  end
  switch "$typed "
${outline.map(({ words, next }) => `    case '${words}*'\n      string join \\n -- ${next.join(" ")}`).join("\n")}
  end
end
complete -c get-installer -f -a '(__get_installer_next)'`,
}
