"""`python -m oscistokes` is the command `oscistokes`."""

import sys

from .command import main

sys.exit(main())
