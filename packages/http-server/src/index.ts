export { ListenError } from "./node/listen.js"
export { type RunningServer, type ServeOptions, serve } from "./serve.js"
