import { stringify } from "yaml"

/** YAML with text such as `1.10` and `no` in quotes, so that other programs read it as text too. */
export const toYaml = (value: unknown): string => stringify(value, { compat: "yaml-1.1", lineWidth: 0 })
