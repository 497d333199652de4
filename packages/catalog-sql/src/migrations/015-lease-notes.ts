/** Format 15. */
export const leaseNotes = (text: string): ReadonlyArray<string> => [`ALTER TABLE leases ADD COLUMN note ${text}`]
