// Enough for any round trip and one lost packet, and short enough to get past a dead address within a connect limit.
const attemptMs = 2000

/**
 * Options for `net.connect` and `tls.connect`, given the process's `getDefaultAutoSelectFamilyAttemptTimeout()`. Node
 * drops each of a host's addresses but the last after 250 ms, too soon for a distant host whose last has no route.
 */
export const connectOptions = (processDefaultMs: number): { readonly autoSelectFamilyAttemptTimeout: number } => ({
  autoSelectFamilyAttemptTimeout: Math.max(attemptMs, processDefaultMs),
})
