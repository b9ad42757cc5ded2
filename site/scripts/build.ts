import { buildSite } from "../generate/site";

console.log("Building the site…");
await buildSite();
