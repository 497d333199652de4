export { Catalog, CatalogError, type Cell, type Condition, type Query, type Row } from "./ports/catalog.js"
export {
  type GitCommit,
  GitError,
  type GitErrorReason,
  type GitRef,
  type GitRemote,
  type GitRepository,
  GitSource,
  type RefListing,
  type TreeEntry,
} from "./ports/git-source.js"
export { ScriptStore, StoreError } from "./ports/script-store.js"
export { Resolver } from "./serving/resolver.js"
