import { CannotRun, findWorkplace } from "@redbar/workshop";

/** For the commands that work on the workshop's own exercises. */
export async function checkoutRoot(command: string): Promise<string> {
  const { kind, root } = await findWorkplace(process.cwd());
  if (kind === "checkout") return root;
  throw new CannotRun(
    `\`redbar ${command}\` runs in the workshop's checkout, which has packages/ and solutions/. Go there with \`cd\`.`,
  );
}
