import * as Effect from "effect/Effect"
import { ScriptRefused } from "./refusal.js"
import { checkSyntax } from "./syntax.js"

// The `:` keeps the group valid when the script is only comments. It shares a line, so that line numbers stay.
const opening = Buffer.from("{ :; ")
const closing = Buffer.from("# get-installer: nothing above runs until this brace has arrived.\n}\n")

const atCommand = String.raw`(?<=(?:^|[;&|({)!\x60]|\b(?:if|then|elif|else|while|until|do|builtin|command))[ \t]{0,80})`
const restOfCommand = String.raw`(?:[^\n#;]|\\\n){0,200}`
const argument = String.raw`[ \t]+(?:'[^'\n]*'|"[^"\n(]*"|[^\s'"|;&()]+)`
const ownFile = String.raw`[ \t<]+"?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?(?=[\s|;&)\x60]|$)`

const command = (names: string, followedBy: string): RegExp =>
  new RegExp(`${atCommand}(?:${names})(?=${followedBy})`, "gm")

// In braces a shell reads the whole script before it runs any, so no line can change how a later one is read.
const hazards: ReadonlyArray<readonly [RegExp, string]> = [
  [command("shopt", String.raw`(?:[ \t]+-\w+)*[ \t]+-\w*s${restOfCommand}\bextglob\b`), 'turns on "extglob"'],
  [command("shopt", String.raw`(?:[ \t]+-\w+)*[ \t]+-\w*s${restOfCommand}\bexpand_aliases\b`), "turns on aliases"],
  [command("alias", String.raw`[ \t]+(?:--[ \t]+)?["']?[^\s=]{1,200}=`), "defines an alias"],
  [command("eval", String.raw`[ \t]+["']?alias[ \t]`), "defines an alias"],
  [command("tail|head|sed|awk|dd|cat", `(?:${argument}){0,12}${ownFile}`), "reads its own file"],
]

/** The line of the first match that is a command. In a string, comment or here-document, `)` is no syntax error. */
const lineInCode = async (text: string, pattern: RegExp): Promise<number | undefined> => {
  const probe = text.replace(pattern, "; )")
  const verdict = probe === text ? undefined : await checkSyntax(probe, { whole: true })
  return verdict?.kind === "valid" ? undefined : verdict?.line
}

const obstacle = async (bytes: Buffer, shell: string | null): Promise<string | undefined> => {
  if (shell !== null && !["sh", "dash", "bash"].includes(shell))
    return `it is for ${shell}, and not for sh, dash or bash`
  if (bytes.includes(0)) return "it has a binary payload, or is UTF-16"
  const text = bytes.toString("latin1")
  if (/^(\xef\xbb\xbf|[^\n]*\r\n)/.test(text)) return "it has a byte order mark or CRLF line ends, which --exact keeps"
  if (text.endsWith("\\")) return "it ends with a backslash"
  const verdict = await checkSyntax(text, { whole: true, posix: shell === "sh" || shell === "dash" })
  if (verdict.kind === "unchecked") return `the command at line ${verdict.line} is too large to check`
  if (verdict.kind === "error")
    return `all of it must be valid ${shell ?? "bash"}, and at line ${verdict.line}: ${verdict.reason}`
  for (const [pattern, hazard] of hazards) {
    const line = await lineInCode(text, pattern)
    if (line !== undefined) return `line ${line} ${hazard}, which would not work the same inside the wrapper`
  }
  return undefined
}

/** Puts a script in braces, so that a shell runs none of it until all has arrived. Fails if that would change it. */
export const guardScript = (bytes: Buffer, shell: string | null): Effect.Effect<Buffer, ScriptRefused> =>
  Effect.flatMap(
    Effect.promise(() => obstacle(bytes, shell)),
    (why) => {
      if (why !== undefined) {
        const message = `The script can't be guarded: ${why.slice(0, 300)}. Change it, or turn the guard off with --no-guard.`
        return new ScriptRefused({ code: "unguardable", message })
      }
      const whole = bytes.at(-1) === 0x0a ? bytes : Buffer.concat([bytes, Buffer.from("\n")])
      // After the shebang and the comments below it, which a script may print as its help.
      const start = /^[ \t]*[^\s#]/m.exec(whole.toString("latin1").replaceAll("\r", " "))?.index ?? whole.length
      // The empty line ends a command whose last line was continued.
      return Effect.succeed(
        Buffer.concat([whole.subarray(0, start), opening, whole.subarray(start), Buffer.from("\n"), closing]),
      )
    },
  )
