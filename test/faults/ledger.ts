import { sha256 } from "./readers.js"

/**
 * All that a crash loop has asked of the servers and has been promised, and the judge of each public answer. A change is
 * noted before it is sent, since a killed server may have made it without saying so.
 */
export const makeLedger = (graceMs) => {
  const scripts = []
  const wrong = []
  let lastDeletion = Number.NEGATIVE_INFINITY
  const isLongAgo = (time, sentAt) => time !== undefined && time + graceMs < sentAt

  /** A new script, which names its own number in its second line. */
  const offer = (mapping, lines, tag) => {
    const bytes = Buffer.from(`#!/bin/sh\n# ${scripts.length}\n${`echo ${scripts.length}\n`.repeat(lines)}`)
    const signature = Buffer.from(`signature ${scripts.length}\n`)
    const script = { mapping, bytes, signature, tag, sha256: sha256(bytes), isHeld: mapping.review }
    scripts.push(script)
    mapping.scripts.push(script)
    return script
  }

  const faultOf = ({ mapping, script: pinned, isSignature, sentAt }, status, body) => {
    if (status === 200) {
      const script = scripts[Number.parseInt(body.toString("latin1", isSignature ? 10 : 12, 24), 10)]
      const isWhole = script?.[isSignature ? "signature" : "bytes"].equals(body)
      if (!isWhole || script.mapping !== mapping || (pinned ?? script) !== script) return "wrong or mixed bytes"
      if (script.isHeld) return "a held script"
      return isLongAgo(script.revokedAt, sentAt) && "a revoked script"
    }
    if (!/^#!\/bin\/sh\necho '[^']*' >&2\nexit 1\n$/.test(body)) return "an error that is not harmless"
    if (status === 404) return (pinned === undefined || isLongAgo(pinned.publishedAt, sentAt)) && "a lost publish"
    if (status === 410) return !(pinned ?? mapping).mayBeGone && "a script that nobody deleted is gone"
    // A server may be asked for deleted bytes just before it hears of that.
    const mayLackBytes = pinned === undefined ? !isLongAgo(lastDeletion, sentAt) : pinned.mayBeGone
    return !(status === 503 && mayLackBytes) && "a published script that can't be read"
  }

  return {
    scripts,
    wrong,
    offer,
    /** Notes that some scripts may be deleted from now on, while `work` runs. */
    deleting: async (some, work) => {
      for (const script of some) script.mayBeGone = true
      const note = () => {
        lastDeletion = performance.now()
      }
      const timer = setInterval(note, 50)
      note()
      return work().finally(() => clearInterval(timer))
    },
    judge: (request, status, body) => {
      const fault = faultOf(request, status, body)
      if (fault && wrong.length < 20) wrong.push(`${request.path} answered ${status}: ${fault}`)
    },
  }
}
