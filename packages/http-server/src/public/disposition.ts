const percentEncoded = (text: string): string =>
  text.replace(/[^\w.~-]/gu, (character) =>
    Array.from(new TextEncoder().encode(character), (byte) => `%${byte.toString(16).padStart(2, "0")}`)
      .join("")
      .toUpperCase(),
  )

/** `Content-Disposition` for any file name: a plain stand-in for old clients, and the real name as in RFC 8187. */
export const contentDisposition = (fileName: string): string => {
  // Clients disagree about escapes inside the quotes, so nothing that could be one is put there.
  const plain = fileName.replace(/[^ -~]|["\\%;]/gu, "_")
  const header = `inline; filename="${plain}"`
  return plain === fileName ? header : `${header}; filename*=UTF-8''${percentEncoded(fileName)}`
}
