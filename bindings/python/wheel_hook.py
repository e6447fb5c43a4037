"""Builds the shared library with Cargo, and puts it in the wheel."""

import json
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CargoHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        command = ["cargo", "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
        output = subprocess.run(command, cwd=self.root, stdout=subprocess.PIPE, text=True, check=True).stdout
        messages = [json.loads(line) for line in output.splitlines()]
        built = [Path(name) for message in messages for name in message.get("filenames", [])]
        (library,) = [
            path for path in built if "oscistokes" in path.stem and path.suffix in (".so", ".dylib", ".dll")
        ]
        build_data["force_include"][str(library)] = f"oscistokes/{library.name}"
        # ctypes needs no particular Python.
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
