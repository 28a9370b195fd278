import { execFileSync } from "node:child_process";

export function git(cwd, ...args) {
  const settings = [
    "user.name=test",
    "user.email=test@example.com",
    "protocol.file.allow=always",
    "commit.gpgsign=false",
  ];
  return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  });
}

/** Makes a folder a repository whose first commit, on `main`, holds what is there. */
export function commitAll(root) {
  git(root, "init", "-q", "-b", "main");
  git(root, "add", "-A");
  git(root, "commit", "-q", "--allow-empty", "-m", "Start");
  return root;
}
