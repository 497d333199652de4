const pieces = [
  ..."if then elif else fi for in do done while case esac function time ! { } [[ ]] ( ) (( )) [ ]".split(" "),
  ...["$(", "${", "$((", "<(", "=(", "@(", ";", ";;", "&", "&&", "|", "<", ">", "<<", "2>"],
  ...["'", '"', "`", "\\", "\\\n", "#", "\n", " ", "$", "="],
]

/** Gives a function that makes one or two slips in a script, the same ones for the same seed. */
export const mutator = (seed) => {
  let state = seed
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const slip = (body) => {
    const parts = body.split([/(?<=\n)/, /(?<=\s)/, /(?:)/][below(3)])
    const at = below(parts.length)
    const piece = pieces[below(pieces.length)] + ["", " ", "\n"][below(3)]
    const slips = [
      () => parts.toSpliced(at, 1),
      () => parts.toSpliced(at, 0, piece),
      () => parts.toSpliced(at, 1, piece),
      () => parts.toSpliced(at, 0, parts[below(parts.length)] ?? ""),
      () => (below(4) === 0 ? parts.slice(0, at + 1) : parts.toSpliced(at, 1)),
    ]
    return slips[below(slips.length)]().join("")
  }
  return (script) => {
    const once = slip(script.slice(script.indexOf("\n") + 1))
    return `#!/bin/bash\n${below(4) === 0 ? slip(once) : once}`
  }
}
