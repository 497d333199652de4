/**
 * What the other `@get-installer` packages need from core. Not for other programs: it changes between releases.
 *
 * @module
 */
export type { Health, Route, Routes } from "./serving/resolver.js"
