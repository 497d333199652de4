export { catalogContract } from "./contracts/catalog.js"
export type { ContractCase } from "./contracts/contract.js"
export { storeContract } from "./contracts/store.js"
