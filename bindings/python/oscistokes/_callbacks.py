"""What happens during a solve: the progress bar, the user's callbacks and Ctrl-C."""

import ctypes
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _raw as raw
from . import constants
from ._arrays import Shapes, is_numeric_array
from ._errors import check
from ._handle import Mutable

Blocks = NDArray[np.complex128]
_STAGES = {
    constants.STAGE_MOBILITY: "mobility",
    constants.STAGE_ITERATION: "iterating",
    constants.STAGE_FACTORS: "factoring",
    constants.STAGE_PLACEMENTS: "solving layers",
    constants.STAGE_FITTING: "fitting",
}
# Seconds before a solve gets a bar.
_PATIENCE = 1.0


class Progress(NamedTuple):
    """The stage, the work done out of the most there will be, and the relative residual."""

    stage: constants.Stage
    done: int
    total: int
    residual: float


def _new_blocks(before: Blocks, after: Blocks, returned: Any) -> Blocks:
    """The blocks that a callback meant: those that it returned, or else its argument as it left it."""
    if returned is after or not is_numeric_array(returned):
        return after
    if not np.array_equal(before, after):
        # It worked in place, so a view of its argument or an array of another shape is a by-product.
        is_view = isinstance(returned, np.ndarray) and np.may_share_memory(returned, after)
        if is_view or np.shape(returned) != after.shape:
            return after
    return Shapes().take("the block callback's result", returned, np.complex128, after.shape)


class _Solve:
    """One call under way. Exceptions wait here, since they cannot pass through the library."""

    def __init__(self, domain: "Watched") -> None:
        self.domain = domain
        self.start = time.monotonic()
        self.raised: BaseException | None = None
        self.bar: Any = None
        self.last: Progress | None = None

    def cancels(self, work: Callable[[], object]) -> bool:
        try:
            return self.raised is not None or work() in (False,) or self.raised is not None
        except BaseException as error:
            self.raised = error
            return True

    def hear(self, progress: Progress) -> object:
        if self.domain.show_progress is not False and time.monotonic() - self.start > _PATIENCE:
            self.draw(progress)
        return self.domain._progress(progress) if self.domain._progress else None

    def draw(self, progress: Progress) -> None:
        if self.bar is None:
            from tqdm.auto import tqdm

            self.bar = tqdm(leave=False, disable=False if self.domain.show_progress else None)
        # The limit on products says nothing of how many there will be.
        iterating = progress.stage == constants.STAGE_ITERATION
        if self.last is None or self.last.stage != progress.stage or self.last.done > progress.done:
            self.bar.set_description_str(_STAGES.get(progress.stage, "solving"), refresh=False)
            self.bar.reset(0 if iterating else progress.total)
        self.bar.set_postfix_str(f"residual {progress.residual:.1e}" if iterating else "", refresh=False)
        self.bar.update(progress.done - self.bar.n)
        self.last = progress

    def shape(self, omega: float, n: int, address: int) -> None:
        if n and self.domain._blocks:
            numbers = np.ctypeslib.as_array((ctypes.c_double * (18 * n)).from_address(address))
            held = numbers.view(complex).reshape(n, 3, 3)
            # The callback may keep its array, so it gets a copy.
            blocks = held.copy()
            returned = self.domain._blocks(omega, blocks)
            held[:] = _new_blocks(held, blocks, returned)

    @contextmanager
    def deferring_interrupts(self) -> Iterator[None]:
        """Python may run its SIGINT handler on the way into a callback, where ctypes drops the exception."""
        previous = signal.getsignal(signal.SIGINT)
        if not callable(previous) or threading.current_thread() is not threading.main_thread():
            yield
            return

        def interrupt(number: int, frame: FrameType | None) -> None:
            self.cancels(lambda: previous(number, frame))

        signal.signal(signal.SIGINT, interrupt)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, previous)


class _Thread(threading.local):
    def __init__(self) -> None:
        self.solves: list[_Solve] = []


_thread = _Thread()


def _hear(_user: object, stage: int, done: int, total: int, residual: float) -> bool:
    solve = _thread.solves[-1]
    return solve.cancels(lambda: solve.hear(Progress(constants.Stage(stage), done, total, residual)))


def _shape(_user: object, omega: float, n: int, address: int) -> bool:
    solve = _thread.solves[-1]
    return solve.cancels(lambda: solve.shape(omega, n, address))


_HEAR, _SHAPE = raw.osk_progress_callback(_hear), raw.osk_block_callback(_shape)


class Watched(Mutable):
    """A domain's callbacks. What one raises cancels the call, which then raises it."""

    #: Whether solves of over a second show a bar; with None, they do in a terminal or a notebook.
    show_progress: bool | None = None
    _progress: Callable[[Progress], bool | None] | None = None
    _blocks: Callable[[float, Blocks], object] | None = None
    _CALLBACKS = ("_progress", "_blocks")

    def set_progress(self, callback: Callable[[Progress], bool | None] | None) -> None:
        """Sets the callback that hears of progress, and cancels by returning False. None removes it."""
        self._progress = callback

    def set_block_callback(self, callback: Callable[[float, Blocks], object] | None) -> None:
        """Sets the callback that gets omega and the blocks, of shape (n, 3, 3). None removes it.

        It may change the blocks in place, or return new ones of the same shape.
        """
        check(
            raw.osk_set_block_callback(self._pointer, _SHAPE if callback else raw.osk_block_callback(), None)
        )
        self._blocks = callback

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        if self._blocks:
            self.set_block_callback(self._blocks)

    def _own(self, pointer: ctypes.c_void_p) -> None:
        super()._own(pointer)
        check(raw.osk_set_progress(self._pointer, _HEAR, None))

    def _watch(self, function: Callable[..., int], *arguments: object) -> None:
        solve = _Solve(self)
        _thread.solves.append(solve)
        try:
            with solve.deferring_interrupts():
                status = function(*arguments)
        finally:
            _thread.solves.pop()
            if solve.bar is not None:
                solve.bar.close()
        if solve.raised is not None:
            raise solve.raised
        check(status)
