"""Beads, springs and rigid bodies in oscillatory Stokes flow: QCM-D shifts and AFM thermal spectra.

Start from `Domain`. Figures are in `oscistokes.plot`, which needs Matplotlib.
"""

from . import _raw, _wheels
from ._callbacks import Progress as Progress
from ._calls import *  # noqa: F403
from ._errors import Error as Error
from ._errors import ResultWarning as ResultWarning
from ._errors import last_warning_flags as last_warning_flags
from ._errors import last_warnings as last_warnings
from .constants import *  # noqa: F403

__version__: str = _raw.osk_version().decode()

_wheels.add_nvidia_folders()
