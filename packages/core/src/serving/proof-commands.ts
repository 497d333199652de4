import { curlCommand, type Runnable, shellQuote, useCommand } from "../domain/paths/command.js"

// Each runs in a subshell, so that it leaves no variable or trap behind, and a failure doesn't close the terminal.

/** Downloads a script, and runs it only if it has this hash. Linux has `sha256sum`, and macOS `shasum`. */
export const hashCheckedCommand = (url: string, sha256: string, script: Runnable): string =>
  `(f=$(mktemp) && trap 'rm -f "$f"' EXIT && ${curlCommand(url, script)} -o "$f" && ` +
  `case "$( (sha256sum || shasum -a 256) <"$f" 2>/dev/null)" in ${shellQuote(sha256)}*) ` +
  `${useCommand(script, '"$f"')};; *) echo 'The download has another SHA-256.' >&2; exit 1;; esac)`

/** Downloads a script and its signature, and runs it only if this key made that signature. */
export const signatureCheckedCommand = (url: string, allowedSigner: string, script: Runnable): string =>
  `(d=$(mktemp -d) && trap 'rm -rf "$d"' EXIT && ${curlCommand(url, script)} -o "$d/script" && ` +
  `${curlCommand(`${url}.sig`, script)} -o "$d/sig" && echo ${shellQuote(allowedSigner)} >"$d/key" && ` +
  `ssh-keygen -Y verify -f "$d/key" -I get-installer -n file -s "$d/sig" <"$d/script" >&2 && ` +
  `${useCommand(script, '"$d/script"')})`
