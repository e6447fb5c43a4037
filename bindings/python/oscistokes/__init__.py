"""How spheres, beads and tethers respond to oscillatory flow: QCM-D shifts and AFM thermal spectra.

With a measurement, start from `fit_spheres`, `fit_film` or `fit_spectrum`. To build a model of your own,
start from `Domain`. Figures need Matplotlib, and those of a model are in `oscistokes.plot`.

>>> import oscistokes as osk
>>> shifts = osk.simulate_film(thickness="10 nm", modulus="1 GPa", phase=0)
>>> print(f"{shifts.df_per_n[0]:.0f} Hz")
-57 Hz
"""

from . import _raw, _wheels
from ._callbacks import Progress as Progress
from ._calls import *  # noqa: F403
from ._errors import Error as Error
from ._errors import ResultWarning as ResultWarning
from ._errors import last_warning_flags as last_warning_flags
from ._errors import last_warnings as last_warnings
from ._fits import *  # noqa: F403
from ._forward import *  # noqa: F403
from ._keywords import LiquidOptions as LiquidOptions
from ._keywords import RunOptions as RunOptions
from ._keywords import SpectrumOptions as SpectrumOptions
from .constants import *  # noqa: F403
from .results import *  # noqa: F403

__version__: str = _raw.osk_version().decode()

_wheels.add_nvidia_folders()
