export { defaultDataDir } from "./folder.js";
export { attachEmbedded, startEmbedded } from "./lease.js";
