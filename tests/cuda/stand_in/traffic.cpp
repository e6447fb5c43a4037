// Counts the bytes of device memory that each kernel reads and writes. It takes the place of the thread sanitiser's
// runtime, so it hears of every access in kernels that are built with -fsanitize=thread, and of none otherwise.
//
// Memory moves in sectors. Each is counted once for each block that touches it, as if a block's cache held all that
// it reads, and blocks shared nothing.

#include "machine.h"

#include <algorithm>
#include <unordered_set>

constexpr size_t SECTOR_BYTES = 32;

static std::unordered_set<size_t> read_sectors, written_sectors;

static void note(std::unordered_set<size_t> &sectors, const void *pointer, size_t bytes) {
    const auto address = CUdeviceptr(pointer);
    if (is_mapped(address)) {
        for (size_t sector = address / SECTOR_BYTES; sector * SECTOR_BYTES < address + bytes; sector++) {
            sectors.insert(sector);
        }
    }
}

static void count(std::unordered_set<size_t> &sectors, const std::string &counter) {
    if (sectors.empty()) {
        return;
    }
    const size_t first = size_t(value("field")) / SECTOR_BYTES, length = size_t(value("field_bytes")) / SECTOR_BYTES;
    const auto is_in_field = [=](size_t sector) { return sector - first < length; };
    value(counter) += SECTOR_BYTES * sectors.size();
    value("field " + counter) += SECTOR_BYTES * std::count_if(sectors.begin(), sectors.end(), is_in_field);
    sectors = std::unordered_set<size_t>();
}

void after_block(const std::string &kernel) {
    if (!read_sectors.empty() || !written_sectors.empty()) {
        count(read_sectors, "read by " + kernel);
        count(written_sectors, "written by " + kernel);
    }
}

#define HOOKS(bytes)                                                                   \
    void __tsan_read##bytes(void *pointer) { note(read_sectors, pointer, bytes); }     \
    void __tsan_write##bytes(void *pointer) { note(written_sectors, pointer, bytes); }

extern "C" {
HOOKS(1) HOOKS(2) HOOKS(4) HOOKS(8) HOOKS(16)
void __tsan_read_range(void *pointer, size_t bytes) { note(read_sectors, pointer, bytes); }
void __tsan_write_range(void *pointer, size_t bytes) { note(written_sectors, pointer, bytes); }
void __tsan_init() {}
void __tsan_func_entry(void *) {}
void __tsan_func_exit(void *) {}
}
