# Builds the stand-ins into OUT. WHEELS is the `nvidia` folder of the wheels, which has NVIDIA's headers.

KERNELS := ../../../kernels
# The sanitisers guard shared and local arrays, as the margins guard device memory.
CHECKS ?= -fsanitize=bounds,alignment -fsanitize-undefined-trap-on-error
# The fibers' jumps cannot work with a shadow stack.
NO_SHADOW_STACK := $(if $(filter x86_64,$(shell uname -m)),-fcf-protection=none)
COMPILE := $(CXX) -std=c++20 -fPIC -Wall -Wextra -Werror -Wno-unknown-pragmas $(NO_SHADOW_STACK) -I$(KERNELS) \
	-isystem $(WHEELS)/cuda_runtime/include -isystem $(WHEELS)/cuda_nvrtc/include
FAST := -O2 -ftree-vectorize -fcx-limited-range
DRIVER := $(OUT)/libcuda.so.1

all: $(DRIVER) $(addprefix $(OUT)/,libcufft.so.11 libcufft.so.12) \
	$(addprefix $(OUT)/compilers/,libnvrtc.so.12 libnvrtc.so.13 libnvrtc-builtins.so.13.0)

$(OUT)/kernels.o: FLAGS := $(FAST) $(CHECKS)
$(OUT)/kernels.o: $(wildcard $(KERNELS)/*)
$(OUT)/cufft.o: FLAGS := $(FAST)
$(OUT)/threads.o $(OUT)/memory.o $(OUT)/traffic.o: FLAGS := -O2

$(OUT)/%.o: %.cpp machine.h threads.h Makefile
	@mkdir -p $(@D)
	$(COMPILE) $(FLAGS) -c $< -o $@

# The kernels come last, since their hooks need the rest to have started.
$(DRIVER): $(addprefix $(OUT)/,machine.o driver.o memory.o threads.o traffic.o kernels.o)
	$(CXX) -shared -Wl,-soname,$(@F) $^ -o $@

$(OUT)/libcufft.so.%: $(OUT)/cufft.o $(DRIVER)
	$(CXX) -shared $^ -o $@

$(OUT)/compilers/libnvrtc.so.%: nvrtc.cpp $(DRIVER)
	@mkdir -p $(@D)
	$(COMPILE) -DMAJOR=$* -shared $^ -o $@

$(OUT)/compilers/libnvrtc-builtins.so.%:
	@mkdir -p $(@D)
	$(CXX) -shared -Wl,-soname,$(@F) -x c++ /dev/null -o $@

.SECONDARY:
