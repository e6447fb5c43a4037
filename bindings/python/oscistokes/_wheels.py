"""Shows the library where pip has put NVRTC and cuFFT, as the `cuda` extra does."""

import importlib.util
from pathlib import Path

from ._calls import add_cuda_folder


def add_nvidia_folders() -> None:
    """Nothing is loaded from them until a GPU is selected."""
    try:
        package = importlib.util.find_spec("nvidia")
    except ValueError:
        # Something has put a module of that name in place by hand.
        return
    folders = list(package.submodule_search_locations or []) if package else []
    # The folder that is added last is sought first.
    for folder in reversed(folders):
        if Path(folder).is_dir():
            add_cuda_folder(folder)
