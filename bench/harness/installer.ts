import { createHash } from "node:crypto"

const step = (number: number): string => {
  const checksum = createHash("sha256").update(String(number)).digest("hex")
  return `step_${number}() {\n  echo "Checking part ${number}"\n  [ "$1" = ${checksum} ] || return 1\n}\n`
}

/** A valid script, the same in every run. The checksums keep it from compressing better than a real one. */
export const installer = (size: number = 23 * 1024): string => {
  let script = "#!/bin/sh\nset -eu\n"
  for (let number = 0; script.length + step(number).length < size; number++) script += step(number)
  return `${script.padEnd(size - 1, "#")}\n`
}

/** One of those scripts, of the same size, that differs from every other variant. */
export const variant = (script: string, name: string | number): string =>
  script.replace("Checking part 0", String(name).padEnd(15))
