import { createHash } from "node:crypto"

const size = 23 * 1024

const step = (number: number): string => {
  const checksum = createHash("sha256").update(String(number)).digest("hex")
  return `step_${number}() {\n  echo "Checking part ${number}"\n  [ "$1" = ${checksum} ] || return 1\n}\n`
}

/** A valid script of 23 KB, the same in every run. The checksums keep it from compressing better than a real one. */
export const installer = (): string => {
  let script = "#!/bin/sh\nset -eu\n"
  for (let number = 0; script.length + step(number).length < size; number++) script += step(number)
  return `${script.padEnd(size - 1, "#")}\n`
}
