// The stand-in driver's memory. It starts as NaNs, and lies against inaccessible pages at one end or the other.

#include "machine.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstring>

using Status = CUresult;

constexpr size_t PAGE = 1 << 16, MARGIN = 1 << 24;

// Where each mapping ends, by its start.
static std::map<CUdeviceptr, CUdeviceptr> mappings;

bool is_mapped(CUdeviceptr address) {
    const auto next = mappings.upper_bound(address);
    return next != mappings.begin() && address < std::prev(next)->second;
}

size_t free_bytes(int device) {
    double taken = value("memory_of_others");
    for (const CUmemoryPool pool : pools) {
        taken += pool->device == device ? pool->reserved : 0;
    }
    for (const auto &[address, allocation] : allocations) {
        taken += allocation.device == device && !allocation.pool ? allocation.bytes : 0;
    }
    return size_t(std::max(0.0, value("memory") - taken));
}

static CUresult allocate(CUdeviceptr *address, size_t bytes, CUmemoryPool pool, CUstream stream) {
    if (bytes == 0) {
        return complain("nothing was allocated");
    }
    const size_t spare = pool ? pool->reserved - pool->used : 0;
    if (bytes > spare + free_bytes(current_device()) || bytes > value("largest_allocation")) {
        return CUDA_ERROR_OUT_OF_MEMORY;
    }
    if (pool) {
        pool->used += bytes;
        pool->reserved = std::max(pool->reserved, pool->used);
        value("peak_bytes") = std::max(value("peak_bytes"), double(pool->used));
    }
    const size_t pages = (bytes + PAGE - 1) / PAGE * PAGE, length = pages + 2 * MARGIN;
    char *start = static_cast<char *>(mmap(nullptr, length, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    mprotect(start + MARGIN, pages, PROT_READ | PROT_WRITE);
    char *first = start + MARGIN + (long(value("seed")) % 2 ? 0 : pages - bytes);
    memset(first, 0xff, bytes);
    mappings[CUdeviceptr(start)] = CUdeviceptr(start + length);
    *address = CUdeviceptr(first);
    allocations[*address] = {bytes, current_device(), pool, stream, start, length};
    value("allocations")++;
    return CUDA_SUCCESS;
}

// Forgets an allocation, and gives the step that unmaps it.
static std::function<void()> release(CUdeviceptr address) {
    const Allocation gone = allocations.extract(address).mapped();
    if (gone.pool) {
        gone.pool->used -= gone.bytes;
    }
    return [gone] {
        mappings.erase(CUdeviceptr(gone.start));
        munmap(gone.start, gone.length);
    };
}

const Allocation *holding(CUdeviceptr address, size_t bytes) {
    auto found = allocations.upper_bound(address);
    if (found == allocations.begin()) {
        return nullptr;
    }
    found--;
    return address + bytes <= found->first + found->second.bytes ? &found->second : nullptr;
}

void free_unpooled(int device) {
    for (const auto &[address, allocation] : std::map(allocations)) {
        if (allocation.device == device && !allocation.pool) {
            release(address)();
        }
    }
}

// A pool gives the device back what it holds beyond its threshold, which counts the memory in use, but only when a stream is
// waited for.
void trim_pools() {
    for (const CUmemoryPool pool : pools) {
        pool->reserved = std::max(pool->used, std::min(pool->reserved, pool->threshold));
    }
}

CUresult cuMemGetInfo(size_t *free, size_t *total) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.in_context());
    *free = free_bytes(current_device());
    *total = size_t(value("memory"));
    return CUDA_SUCCESS;
}

CUresult cuMemPoolCreate(CUmemoryPool *pool, const CUmemPoolProps *properties) {
    const Call call(__func__);
    TRY(call.fault);
    CUmemPoolProps expected = {};
    expected.allocType = CU_MEM_ALLOCATION_TYPE_PINNED;
    expected.location = {CU_MEM_LOCATION_TYPE_DEVICE, current_device()};
    if (!value("has_pools") || memcmp(properties, &expected, sizeof expected) != 0) {
        return complain("a pool was asked for that the device cannot make");
    }
    const auto others = std::ranges::count(pools, false, &CUmemPoolHandle_st::is_destroyed);
    if ((others + 1) * 2 * value("memory") > value("address_space")) {
        return CUDA_ERROR_OUT_OF_MEMORY;
    }
    *pool = pools.emplace_back(new CUmemPoolHandle_st{.device = current_device()});
    return CUDA_SUCCESS;
}

CUresult cuMemPoolSetAttribute(CUmemoryPool pool, CUmemPool_attribute attribute, void *number) {
    const Call call(__func__);
    TRY(call.fault);
    if (pool->is_destroyed) {
        return complain("a destroyed pool was changed");
    }
    pool->threshold = *static_cast<cuuint64_t *>(number);
    value("threshold") = pool->threshold;
    return attribute == CU_MEMPOOL_ATTR_RELEASE_THRESHOLD ? CUDA_SUCCESS : complain("an unknown attribute was set");
}

CUresult cuMemPoolGetAttribute(CUmemoryPool pool, CUmemPool_attribute attribute, void *number) {
    const Call call(__func__);
    TRY(call.fault);
    *static_cast<cuuint64_t *>(number) = pool->reserved;
    return attribute == CU_MEMPOOL_ATTR_RESERVED_MEM_CURRENT ? CUDA_SUCCESS : complain("an unknown attribute was read");
}

CUresult cuMemPoolDestroy(CUmemoryPool pool) {
    const Call call(__func__);
    if (pool->is_destroyed) {
        return complain("a pool was destroyed twice");
    }
    pool->is_destroyed = true;
    pool->threshold = 0;
    pool->reserved = pool->used;
    return Status(call.fault);
}

CUresult cuMemAllocFromPoolAsync(CUdeviceptr *address, size_t bytes, CUmemoryPool pool, CUstream stream) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.on_stream(stream));
    return pool->is_destroyed ? complain("a destroyed pool was used") : allocate(address, bytes, pool, stream);
}

CUresult cuMemFreeAsync(CUdeviceptr address, CUstream stream) {
    const Call call(__func__);
    TRY(call.on_stream(stream));
    if (!allocations.count(address) || allocations.at(address).stream != stream) {
        return complain("memory was freed twice, or out of its stream's order");
    }
    stream->work.push_back(release(address));
    return Status(call.fault);
}

// These two may wait for all the work on the device, the host's included, unless the memory is from a pool.
CUresult cuMemAlloc(CUdeviceptr *address, size_t bytes) {
    const Call call(__func__);
    TRY(call.fault);
    TRY(call.in_context());
    value("waits")++;
    return allocate(address, bytes, nullptr, nullptr);
}

CUresult cuMemFree(CUdeviceptr address) {
    const Call call(__func__);
    TRY(call.in_context());
    if (!allocations.count(address)) {
        return complain("memory was freed twice, or after a reset");
    }
    value("waits") += !allocations.at(address).pool;
    release(address)();
    return Status(call.fault);
}

// Even pageable memory is copied late, as the documentation allows.
static CUresult copy(const char *name, CUdeviceptr address, void *to, const void *from, size_t bytes, CUstream stream) {
    const Call call(name);
    TRY(call.fault);
    TRY(call.on_stream(stream));
    const Allocation *allocation = holding(address, bytes);
    if (!allocation || (allocation->pool && allocation->stream != stream)) {
        return complain(std::string(name) + " passed the end of its memory, or used another stream's");
    }
    value("bytes_copied") += bytes;
    stream->work.push_back([=] { memcpy(to, from, bytes); });
    return CUDA_SUCCESS;
}

CUresult cuMemcpyHtoDAsync(CUdeviceptr to, const void *from, size_t bytes, CUstream stream) {
    return copy(__func__, to, reinterpret_cast<void *>(to), from, bytes, stream);
}

CUresult cuMemcpyDtoHAsync(void *to, CUdeviceptr from, size_t bytes, CUstream stream) {
    return copy(__func__, from, to, reinterpret_cast<void *>(from), bytes, stream);
}
