/** Stands for what a server needs to tell who is calling. `layer` provides it; its insides are not for other programs. */
export interface Access {
  readonly opaque: "Access"
}

/** Stands for what a server needs to find scripts. `layer` provides it; its insides are not for other programs. */
export interface Resolver {
  readonly opaque: "Resolver"
}
