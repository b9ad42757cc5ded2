import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { CHROMIUM } from "../src/chromium";
import { tryCommand } from "../src/process";
import { findProgram, FIREFOX, lacks, prepareOptionalTools } from "../src/programs";

vi.mock("../src/process", () => ({ tryCommand: vi.fn(() => true) }));

describe("finding a program", () => {
  const WINDOWS = {
    PATH: "C:\\Windows;C:\\tools",
    PROGRAMFILES: "C:\\Program Files",
    LOCALAPPDATA: "C:\\Users\\me\\AppData\\Local",
  };
  const UNIX = { PATH: "/usr/local/bin:/usr/bin", HOME: "/Users/me" };

  it.each([
    ["linux", "/usr/bin/google-chrome", CHROMIUM],
    ["darwin", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", CHROMIUM],
    ["darwin", "/Users/me/Applications/Chromium.app/Contents/MacOS/Chromium", CHROMIUM],
    ["darwin", "/Applications/Firefox.app/Contents/MacOS/firefox", FIREFOX],
    ["win32", "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe", CHROMIUM],
    ["win32", "C:\\Users\\me\\AppData\\Local\\Chromium\\Application\\chrome.exe", CHROMIUM],
    ["win32", "C:\\tools\\qpdf.exe", { names: ["qpdf"] }],
  ])("on %s sees %s", (platform, path, program) => {
    const env = platform === "win32" ? WINDOWS : UNIX;
    expect(findProgram(program, { platform, env, exists: (it) => it === path })).toBe(path);
  });

  it("prefers the environment variable", () => {
    const env = { ...UNIX, CHROME_BIN: "/opt/chrome" };
    expect(findProgram(CHROMIUM, { platform: "linux", env, exists: () => true })).toBe(
      "/opt/chrome",
    );
  });
});

describe("with no optional tool on PATH", () => {
  beforeEach(() => {
    vi.stubEnv("PATH", "");
    vi.mocked(tryCommand).mockClear();
  });
  afterEach(() => vi.unstubAllEnvs());

  it("outside CI, runs nothing, and says what is skipped", () => {
    vi.stubEnv("CI", "");
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    prepareOptionalTools();
    expect(tryCommand).not.toHaveBeenCalled();
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/qpdf was not found.*skipped/));
    expect(lacks("poppler")).toBe(true);
  });

  it("in CI, tries to install, and then fails", () => {
    vi.stubEnv("CI", "true");
    expect(prepareOptionalTools).toThrow(/CI needs/);
    expect(vi.mocked(tryCommand).mock.calls.flat(2)).toContain("install");
  });
});
