export { catalogContract } from "./contracts/catalog.js"
export type { ContractCase } from "./contracts/contract.js"
export { type GitFixture, gitContract } from "./contracts/git.js"
export { type StoreFixture, storeContract } from "./contracts/store.js"
