/** What `parsePort` takes, for messages. */
export const portRule = "a port number from 0 to 65535"

/** A port, if the text is one. */
export const parsePort = (text: string): number | undefined =>
  /^\d{1,5}$/.test(text) && Number(text) <= 65_535 ? Number(text) : undefined
