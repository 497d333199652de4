// Versions that go live within one second are dated a second apart, and the clocks of replicas differ a little.
const slackMs = 60_000

/** Whether a time is yet to come, and so was given by a clock that was ahead. */
export const isAhead = (time: number): boolean => time > Date.now() + slackMs
