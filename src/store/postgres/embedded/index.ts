export { defaultDataDir } from "./folder.js";
export { attachEmbedded, type EmbeddedPostgres, startEmbedded } from "./lease.js";
