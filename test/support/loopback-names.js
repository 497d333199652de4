// For --import: has every host name resolve to 127.0.0.1.
import dns from "node:dns"

const { lookup } = dns
dns.lookup = (_name, ...rest) => lookup("127.0.0.1", ...rest)
