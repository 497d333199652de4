/**
 * The environment for Node programs whose clock reads `time` at this moment, and runs on from there. Programs that are
 * started with the same one agree with each other.
 */
export const clockAt = (time) => {
  const preload = `const real = Date.now
    Date.now = () => real() + ${Date.parse(time) - Date.now()}
    globalThis.Date = new Proxy(Date, {
      construct: (target, args, kind) => Reflect.construct(target, args.length > 0 ? args : [Date.now()], kind),
    })`
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(preload)}` }
}
