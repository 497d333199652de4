/** What a person means by `true`, `yes`, `on` or `1`, and by their opposites; undefined for any other text. */
export const parseYesOrNo = (text: string): boolean | undefined =>
  /^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined
