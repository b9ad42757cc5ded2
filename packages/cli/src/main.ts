#!/usr/bin/env node
import { didYouMean } from "@p5-atelier/core";
import { version } from "../package.json";
import { removeDrafts } from "./files/whole";
import { HELP } from "./help";
import { createSketch } from "./new";
import { EXIT, Failure, misuse } from "./options/failure";
import { readJob } from "./options/job";
import { renderEdition } from "./render/edition";
import { Progress } from "./render/progress";
import { Studio } from "./render/studio";

let isInterrupted = false;

async function render(args: string[]): Promise<string> {
  const job = readJob(args);
  const progress = new Progress(job.isQuiet);
  const studio = await Studio.open(job, progress);
  const interrupt = (): void => {
    isInterrupted = true;
    progress.print(`Stopped.${job.isEdition ? " The same command carries on from here." : ""}`);
    void studio.close().finally(() => process.exit(EXIT.interrupted));
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, interrupt);
  try {
    if (job.isEdition) return await renderEdition(studio);
    const { files, summary } = await studio.render(job.seeds[0], studio.createTab());
    return `${files.length > 1 ? `${files[0]} to ${files.at(-1)}` : files[0]}: ${summary}`;
  } finally {
    progress.clear();
    await studio.close();
  }
}

function run([command, ...args]: string[]): string | Promise<string> {
  if ([command, ...args].some((word) => word === "--help" || word === "-h") || command === "help")
    return HELP;
  if (command === "--version" || command === "-v") return version;
  if (command === "new") return createSketch(args);
  if (command === "render") return render(args);
  if (command === undefined) misuse(`give a command.\n\n${HELP}`);
  return misuse(
    `there is no command "${command}". Did you mean ${didYouMean(command, ["new", "render"]) ?? `render ${command}`}?`,
  );
}

process.on("exit", removeDrafts);
try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  // The system's own errors, such as a full disk, say enough without a stack.
  const isExplained = error instanceof Failure || (error instanceof Error && "syscall" in error);
  if (!isInterrupted)
    new Progress(false).print(
      `p5-atelier: ${isExplained ? error.message : (error as Error).stack}`,
    );
  process.exitCode = isInterrupted
    ? EXIT.interrupted
    : error instanceof Failure
      ? error.exitCode
      : EXIT.failed;
}
