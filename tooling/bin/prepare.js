// npm runs this when it installs the repository from its git URL. pnpm runs it on every install
// in a checkout, where there is nothing to do. No dependency is there yet, so it is plain Node.
import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // npm hands down settings such as "omit dev dependencies", which a build cannot live with.
  const isInherited = (name) =>
    /^npm_config_(omit|production|global|(local_|global_)?prefix|force|dry_run)$/i.test(name);
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !isInherited(name)),
  );
  // npm reads its own results from standard output.
  const options = { env: { ...env, CI: "true", NODE_ENV: "" }, stdio: ["ignore", 2, 2] };
  execSync("npx -y pnpm@10 install --frozen-lockfile", options);
  execSync("npx -y pnpm@10 build", options);
  execSync("node tooling/bin/atelier.js assemble", options);
}
