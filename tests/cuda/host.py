"""A host that uses CUDA itself, through the driver."""

import contextlib
import ctypes


class Host:
    def __init__(self):
        self.driver = ctypes.CDLL("libcuda.so.1")
        self.call("cuInit", 0)

    def call(self, name, *arguments):
        assert getattr(self.driver, name)(*arguments) == 0, name

    def answer(self, name, *arguments):
        """The handle that a call gives through its first argument."""
        handle = ctypes.c_void_p()
        self.call(name, ctypes.byref(handle), *arguments)
        return handle

    def context(self):
        return self.answer("cuCtxGetCurrent").value

    @contextlib.contextmanager
    def working_on(self, device):
        """Makes a GPU's primary context current, as the runtime does. With None, no context is."""
        if device is None:
            yield
            return
        context = self.answer("cuDevicePrimaryCtxRetain", device)
        self.call("cuCtxPushCurrent_v2", context)
        try:
            yield
        finally:
            assert self.answer("cuCtxPopCurrent_v2").value == context.value
            self.call("cuDevicePrimaryCtxRelease_v2", device)
        assert self.context() is None
