"""Runs hoistcad from a checkout, in an environment of its own that is set up on first use.

python run.py build examples/bridge-crane-5t.toml    any arguments of `hoist`
python run.py test                                   the tests; further arguments go to pytest
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(for_tests: bool) -> None:
    """Install the project, unless this very pyproject.toml has been installed from this very folder."""
    wanted = os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    stamps = [ENVIRONMENT / "installed", ENVIRONMENT / "installed-for-tests"][: 1 + for_tests]
    if all(stamp.is_file() and stamp.read_bytes() == wanted for stamp in stamps):
        return
    print(f"Installing into {ENVIRONMENT}; the first time this takes a few minutes.", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PYTHON), "-P", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    project = ".[test]" if for_tests else "."
    if subprocess.run([*pip, "--editable", project], cwd=ROOT, stdout=sys.stderr).returncode:
        sys.exit("The installation failed; pip's message above says why.")
    for stamp in stamps:
        stamp.write_bytes(wanted)


def main(arguments: list[str]) -> int:
    if not (3, 11) <= sys.version_info < (3, 15):
        sys.exit("hoistcad needs Python 3.11 to 3.14.")
    set_up(for_tests=arguments[:1] == ["test"])
    if arguments[:1] == ["test"]:
        pytest = [str(PYTHON), "-m", "pytest", "-q", "-rfEs", "-n", "auto", "--dist", "loadfile"]
        pytest.append("--no-loadscope-reorder")  # tests/conftest.py orders the files
        # Without bytecode, each worker and each command under test would compile the project again.
        environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
        return subprocess.run([*pytest, *arguments[1:]], cwd=ROOT, env=environment).returncode
    # With -P, a user's hoist.py in the working folder does not shadow the package.
    return subprocess.run([str(PYTHON), "-P", "-m", "hoistcad", *arguments]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
