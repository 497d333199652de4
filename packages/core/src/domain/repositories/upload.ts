/** The source of a mapping that has no repository. Its fields stay strings, which older clients expect. */
export const uploadSource = {
  repositoryUrl: "",
  gitRef: "",
  repositoryFilePath: "",
  username: null,
  sealedToken: null,
  deployKey: null,
  hostKey: null,
} as const

/** Whether a mapping gets its scripts by `publish`, or a version came that way. */
export const isUpload = ({ repositoryUrl }: { readonly repositoryUrl: string }): boolean => repositoryUrl === ""
