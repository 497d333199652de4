import { curlCommand, isPowerShell, type Runnable, shellQuote, useCommand } from "../domain/paths/command.js"
import type { Signed } from "../domain/signers/signed.js"

const inFolder = (steps: ReadonlyArray<string>): string =>
  `(${["d=$(mktemp -d)", `trap 'rm -rf "$d"' EXIT`, ...steps].join(" && ")})`

const saveKey = (sshKey: string): string => `echo ${shellQuote(`signer ${sshKey}`)} >"$d/key"`

// gpg succeeds for any key in the keyring, and for one that is revoked or has expired. Its status lines tell them apart.
const madeBy = (fingerprint: string): string =>
  `grep -q '^.GNUPG:. GOODSIG ' "$d/status" && grep -q ${shellQuote(`^.GNUPG:. VALIDSIG .* ${fingerprint}$`)} "$d/status"`

const fileCheck = ({ sshKey, fingerprint }: Signed): ReadonlyArray<string> =>
  sshKey === null
    ? [`gpg --status-file "$d/status" --verify "$d/sig" "$d/script"`, madeBy(fingerprint)]
    : [saveKey(sshKey), `ssh-keygen -Y verify -f "$d/key" -I signer -n file -s "$d/sig" <"$d/script" >&2`]

const gitCheck = ({ sshKey, fingerprint, object }: Signed, name: string): ReadonlyArray<string> => {
  const verify = `verify-${object}`
  // Git would take a signature of another kind too, by any key in the keyring.
  const onlySsh = `-c gpg.ssh.allowedSignersFile="$d/key" -c gpg.program=false -c gpg.x509.program=false`
  return sshKey === null
    ? [
        `git -C "$d/git" ${verify} ${shellQuote(name)}`,
        `git -C "$d/git" ${verify} --raw ${shellQuote(name)} 2>"$d/status"`,
        madeBy(fingerprint),
      ]
    : [saveKey(sshKey), `git -C "$d/git" ${onlySsh} ${verify} ${shellQuote(name)}`]
}

/**
 * Downloads a script, and runs it only if its signer vouches for those bytes. Where they are not the bytes that were
 * signed, it runs nothing and shows how they differ. Undefined for a signature in Git when the repository is not known.
 */
export const signerCheckedCommand = (
  url: string,
  signed: Signed,
  script: Runnable & { readonly sha256: string; readonly source: { readonly repositoryUrl: string } | null },
): string | undefined => {
  const download = `${curlCommand(url, script)} -o "$d/script"`
  const run = isPowerShell(script.publicPath) ? [] : [useCommand(script, '"$d/script"')]
  if (signed.object === "file")
    return inFolder([download, `${curlCommand(url + signed.at, script)} -o "$d/sig"`, ...fileCheck(signed), ...run])
  if (script.source === null) return undefined
  const name = signed.object === "tag" ? `refs/tags/${signed.at}` : signed.at
  return inFolder([
    download,
    `git clone -q --bare --filter=blob:none ${shellQuote(script.source.repositoryUrl)} "$d/git"`,
    ...gitCheck(signed, name),
    `git -C "$d/git" cat-file blob ${shellQuote(`${name}:${signed.file}`)} >"$d/signed"`,
    ...(signed.sha256 === script.sha256 ? [`cmp "$d/signed" "$d/script"`, ...run] : [`diff "$d/signed" "$d/script"`]),
  ])
}
