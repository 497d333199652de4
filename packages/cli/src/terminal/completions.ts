import { type Command, type Group, spellingsOf } from "./input/command.js"

/** The words that can follow a command, by the command's words after the program's name. */
type Outline = ReadonlyArray<{ readonly words: string; readonly next: ReadonlyArray<string> }>

const ownWords = (command: Command | Group): ReadonlyArray<string> =>
  "commands" in command
    ? command.commands.map(({ name }) => name)
    : [
        ...Object.values(command.args ?? {}).flatMap(({ format }) => format?.choices ?? []),
        ...spellingsOf(command).map(({ word }) => word),
      ]

/** The outline of a command and all below it, each before its parent, so that the first match is the closest. */
export const outlineOf = (command: Command | Group, words = ""): Outline => [
  ...("commands" in command ? command.commands.flatMap((child) => outlineOf(child, `${words}${child.name} `)) : []),
  { words, next: [...ownWords(command), ...(words === "" ? ["--version"] : []), "--json", "--help"] },
]

const cases = (outline: Outline, offer: (next: string) => string): string =>
  outline.map(({ words, next }) => `    "${words}"*) ${offer(next.join(" "))} ;;`).join("\n")

/** A completion script for each shell. */
export const completionScripts: Readonly<Record<"bash" | "zsh" | "fish", (outline: Outline) => string>> = {
  bash: (outline) => `_get_installer() {
  local typed="" next word
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do [[ $word == -* ]] || typed+="$word "; done
  case "$typed" in
${cases(outline, (next) => `next="${next}"`)}
  esac
  COMPREPLY=($(compgen -W "$next" -- "\${COMP_WORDS[COMP_CWORD]}"))
}
complete -o default -F _get_installer get-installer`,

  zsh: (outline) => `_get_installer() {
  local -a typed=(\${words[2,CURRENT-1]:#-*})
  case "$typed " in
${cases(outline, (next) => `compadd -- ${next} || _files`)}
  esac
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _get_installer get-installer`,

  fish: (outline) => `function __get_installer_next
  set -l typed (string match -v -- '-*' (commandline -opc)[2..])
  switch "$typed "
${outline.map(({ words, next }) => `    case '${words}*'\n      string join \\n -- ${next.join(" ")}`).join("\n")}
  end
end
complete -c get-installer -f -a '(__get_installer_next)'`,
}
