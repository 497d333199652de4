/** Stands for what a server needs to tell who is calling. `layer` provides it; its insides are not for other programs. */
export interface Access {
  readonly opaque: "Access"
}

/** Stands for what a server needs to find scripts. `layer` provides it; its insides are not for other programs. */
export interface Resolver {
  readonly opaque: "Resolver"
}

/** Stands for an installer's settings. `layer` gives it to the layers of services; its insides are not for other programs. */
export interface Settings {
  readonly opaque: "Settings"
}

/** Stands for what encrypts an installer's secrets, in the same way. */
export interface Cipher {
  readonly opaque: "Cipher"
}

/** Stands for the servers that follow an installer's changes, in the same way. */
export interface RouteListeners {
  readonly opaque: "RouteListeners"
}

/** Stands for those who hear an installer's events, in the same way. */
export interface EventListeners {
  readonly opaque: "EventListeners"
}
