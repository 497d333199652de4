import { Option } from "@commander-js/extra-typings"
import type { Role, TokenRole } from "@get-installer/core"
import { roles, tokenRoles } from "@get-installer/core/internal-text"

/** `--role ROLE` */
export const roleOption = (
  description: string,
): Option<"--role <ROLE>", undefined, undefined, undefined, false, Role> =>
  new Option("--role <ROLE>", description).choices(roles)

/** `--role ROLE`, for a token. */
export const tokenRoleOption = (
  description: string,
): Option<"--role <ROLE>", undefined, undefined, undefined, false, TokenRole> =>
  new Option("--role <ROLE>", description).choices(tokenRoles)
