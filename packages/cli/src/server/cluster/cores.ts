import { readFileSync } from "node:fs"
import { availableParallelism } from "node:os"
import { join } from "node:path"

const read = (...path: ReadonlyArray<string>): string => {
  try {
    return readFileSync(join(...path), "utf8").trim()
  } catch {
    // Not Linux, or no such limit.
    return ""
  }
}

const withParents = (group: string): ReadonlyArray<string> =>
  group.split("/").map((_, index, names) => names.slice(0, index + 1).join("/"))

const quotasOf = (mount: string, line: string): ReadonlyArray<number> => {
  const [, controllers, group = ""] = /^\d+:([^:]*):(.*)$/.exec(line) ?? []
  if (controllers === "") {
    return withParents(group).map((folder) => {
      const [quota, period] = read(mount, folder, "cpu.max").split(" ")
      return Number(quota) / Number(period)
    })
  }
  if (!controllers?.split(",").includes("cpu")) return []
  return withParents(join("cpu", group)).map(
    (folder) => Number(read(mount, folder, "cpu.cfs_quota_us")) / Number(read(mount, folder, "cpu.cfs_period_us")),
  )
}

/** The cores that this process can keep busy. Node 20 counts the machine's, whatever a container's quota is. */
export const usableCores = (root = "/", cores: number = availableParallelism()): number => {
  const quotas = read(root, "proc/self/cgroup")
    .split("\n")
    .flatMap((line) => quotasOf(join(root, "sys/fs/cgroup"), line))
  return Math.min(cores, ...quotas.filter((quota) => quota > 0).map(Math.ceil))
}
