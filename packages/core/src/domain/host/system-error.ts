const fullDisk = "the disk is full. Free some space"
const refusedWrite = "the disk refused a write. It may be full, over a quota or failing"
const denied = "permission is denied. Give this user write access to it, or choose another place"
const notAFolder = "a file is in the place of a folder. Move it, or choose another place"

const causes: Readonly<Record<string, string>> = {
  ENOSPC: fullDisk,
  EDQUOT: fullDisk,
  SQLITE_FULL: fullDisk,
  SQLITE_IOERR_SHMSIZE: fullDisk,
  SQLITE_IOERR_SHMOPEN: refusedWrite,
  SQLITE_IOERR_WRITE: refusedWrite,
  SQLITE_IOERR_FSYNC: refusedWrite,
  EACCES: denied,
  EPERM: denied,
  SQLITE_READONLY: denied,
  SQLITE_READONLY_DIRECTORY: denied,
  SQLITE_CANTOPEN: "it, or the folder that it is in, can't be written. Check their permissions",
  EROFS: "the file system is read-only. Choose a place that can be written",
  ENOTDIR: notAFolder,
  EEXIST: notAFolder,
  EISDIR: "a folder is in the place of a file",
  ENOENT: "it does not exist, and can't be made there",
  SQLITE_BUSY: "another process has kept it locked. Try again when that has ended",
  SQLITE_NOTADB: "the file is not a SQLite database",
  SQLITE_CORRUPT: "the file is damaged. Restore it from a backup",
}

/** The code of an error from Node or a database driver, such as `ENOENT`. */
export const systemErrorCode = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined

/** Why a file or database operation failed and what to do, as the rest of a sentence. */
export const describeSystemError = (error: unknown): string =>
  causes[systemErrorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error)).replace(/\.$/, "")
