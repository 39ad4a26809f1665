/** Classroom 50 starts this in the participant's repository, with the rest of the folder beside it. */
export const autograderScript = `"""Grades the repository in the working directory with the Redbar, and the answers, beside this file."""

import os
import subprocess
from pathlib import Path

here = Path(__file__).parent
redbar = here / "node_modules" / "@redbar" / "cli" / "bin" / "redbar.js"
subprocess.run("npm install --no-audit --no-fund", shell=True, cwd=here, check=True)
subprocess.run(["node", str(redbar), "autograde", os.getcwd()], cwd=here, check=True)
`;
