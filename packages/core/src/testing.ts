import "./domain/host/bundled-require.js"

export { catalogContract } from "./sdk/contracts/catalog.js"
export type { ContractCase } from "./sdk/contracts/contract.js"
export { type GitFixture, gitContract } from "./sdk/contracts/git.js"
export { type StoreFixture, storeContract } from "./sdk/contracts/store.js"
