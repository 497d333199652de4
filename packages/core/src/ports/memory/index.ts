export { catalog } from "./catalog.js"
export { git } from "./git.js"
export { store } from "./store.js"
